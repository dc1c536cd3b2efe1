"""The section of the guide to ADaM that says how to run the programs."""

from importlib.metadata import version

from rwd2cdisc.export.programs.folder import Programs
from rwd2cdisc.guide.facts import Facts


def write_programs_section(facts: Facts) -> None:
    document, programs = facts.document, Programs(facts.db, facts.tables)
    document.heading(1, "programs")
    document.paragraph("programs_text")
    commands = (f"pip install duckdb=={version('duckdb')} pyreadstat=={version('pyreadstat')}", "python run.txt TARGET")
    document.table(None, (1, 14), ((f"{number}.", command) for number, command in enumerate(commands, 1)))
    document.paragraph("programs_result_text")
    if programs.not_rebuilt:
        document.paragraph("not_rebuilt_text")
        document.table("not_rebuilt_table", (1, 3), programs.not_rebuilt.items())
    document.paragraph("program_files_text")
    for name in programs.files:
        document.link("see_program", f"../programs/{name}")
