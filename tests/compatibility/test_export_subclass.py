"""A program that extends a step of Export still has its own method called."""

from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.pipeline.run import Export


class WithCoverNote(Export):
    def misc(self):
        is_written = super().misc()
        (self.out.draft / "cover.txt").write_text(f"{len(self.all_tables)} datasets")
        return is_written


def test_a_subclass_adds_a_file_to_the_run(study):
    study.plain(conditions=["person_id,text", "p,Asthma"]).build()
    run = WithCoverNote(study.load(), study.out).write_all(Occasion())
    assert (run / "cover.txt").read_text() == f"{len(list(run.rglob('*.xpt')))} datasets"
