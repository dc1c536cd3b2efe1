"""Made-up releases in their publishers' layouts."""

import io

import openpyxl


def workbook(**sheets):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.remove(book.active)
    book.save(buffer)
    return buffer.getvalue()


def rrf(width, *rows):
    """Each row gives its fields by position."""
    return "".join("|".join(row.get(index, "") for index in range(width)) + "|\n" for row in rows)


def atom(rxcui, tty, name, sab="RXNORM", code=""):
    return {0: rxcui, 11: sab, 12: tty, 13: code, 14: name}


def relation(second, name, first):
    return {0: first, 4: second, 7: name, 10: "RXNORM"}


def path(pt, name, soc, primary):
    return f"{pt}$20000001$30000001${soc}${name}$Made-up HLT$Made-up HLGT$Organs {soc}$Or$$40000001${primary}$\r\n"


RELEASES = {
    "icd_gems": {
        "2018_I9gem.txt": "0010  A000    00000\n04111 A4901 10000\n4019 I10 10000\n4019 I169 10000\n36570 NoDx 11000\n"
        "80010 S020XXA 10111\n80010 S06330A 10112\n80010 S06360A 10112\n80010 S0291XA 10000\n25001 E109 10000\n25001 E1065 10000\n",
        "gem_i9pcs.txt": "0001  6A750Z4 10000\n0001  6A751Z4 10000\n",
    },
    "fda_ndc": {
        "product.txt": (
            "PRODUCTNDC\tPROPRIETARYNAME\tPROPRIETARYNAMESUFFIX\tNONPROPRIETARYNAME\tDOSAGEFORMNAME\tROUTENAME\tSUBSTANCENAME\t"
            "ACTIVE_NUMERATOR_STRENGTH\tACTIVE_INGRED_UNIT\r\n"
            "1111-2222\tCalmé\tXR\tcalmine\tCAPSULE\tORAL\tCALMINE HYDROCHLORIDE\t.5\tmg/1\r\n"
            '33333-444\t"Duo" mix\t\tduo\tSOLUTION\tORAL; RECTAL\tALPHINE; BETINE SULFATE\t5; 10\tmg/mL; mg/mL\r\n'
        ).encode("cp1252")
    },
    "rxnorm": {
        "rrf/RXNCONSO.RRF": rrf(
            18,
            atom("1", "IN", "gammine"),
            atom("2", "SCDC", "gammine 20 MG"),
            atom("3", "SCD", "gammine 20 MG Oral Tablet"),
            atom("3", "SY", "a synonym"),
            atom("1", "IN", "gammine", "ATC", "X01AA01"),
        ),
        "rrf/RXNREL.RRF": rrf(
            16,
            relation("2", "has_ingredient", "1"),
            relation("3", "consists_of", "2"),
            relation("1", "ingredient_of", "2"),
        ),
        "rrf/RXNSAT.RRF": rrf(13, {0: "3", 8: "NDC", 9: "RXNORM", 10: "55555666677"}),
    },
    "athena": {
        "CONCEPT.csv": "concept_id\tconcept_name\tvocabulary_id\tconcept_class_id\tconcept_code\n"
        "1\tdeltine\tRxNorm\tIngredient\t91\n2\tdeltine 5 MG Oral Capsule\tRxNorm\tClinical Drug\t92\n"
        '3\tDELTINE 5mg/1\tNDC\t11-digit NDC\t77777888899\n4\t"Odd" cough\tSNOMED\tClinical Finding\t123456\n',
        "CONCEPT_RELATIONSHIP.csv": "concept_id_1\tconcept_id_2\trelationship_id\tinvalid_reason\n3\t2\tMaps to\t\n3\t1\tMaps to\tD\n",
        "DRUG_STRENGTH.csv": "drug_concept_id\tingredient_concept_id\n2\t1\n",
    },
    "nhi_drugs": {
        "list.csv": "\ufeff異動,藥品代號,藥品英文名稱,成分,有效起日\n"
        ',A000000100,"OLD NAME",X,"  840301"\n,A000000100,"EPSI F.C. TABLETS 10MG ""MAKER""",EPSINE (HCL) 10 MG," 1100101"\n'
    },
    "loinc_lb": {
        "map.csv": "LOINC Code,CDISC LBTESTCD,CDISC LBSPEC,,\n5763-8,ZINC,SERUM,,\n5763-8,ZINC,SERUM OR PLASMA,,\n1-8,(***),,,\n"
    },
    "meddra": {
        "MedAscii/meddra_release.asc": "99.0$English$$$$\r\n",
        "MedAscii/mdhier.asc": path(10000001, "Wheeziness", 40000002, "N")
        + path(10000001, "Wheeziness", 40000001, "Y")
        + path(10000002, "Sweetness", 40000001, "Y"),
        "MedAscii/llt.asc": "".join(
            f"{code}${name}${pt}$$$$$$${current}$$\r\n"
            for code, name, pt, current in [
                (10000001, "Wheeziness", 10000001, "Y"),
                (10000002, "Sweetness", 10000002, "Y"),
                (10000003, "Whistling chest", 10000001, "Y"),
                (10000004, "Old wheeze", 10000001, "N"),
            ]
        ),
        "ICD-10 to MedDRA.xlsx": workbook(
            Map=[["Title"], ["Header"] * 7, [4, "IV", "E11.6", "t", "Sweetness", 10000002, "Equivalent"]]
        ),
        "SNOMED CT - MedDRA.xlsx": workbook(
            To=[["Header"] * 4], From=[["Header"] * 4, ["123456789012345678", "t", 10000003, "Whistling chest"]]
        ),
    },
    "whodrug": {
        "DD.txt": "".join(
            f"{code}{' ' * 19}{name}\r\n"
            for code, name in [
                ("00000101001", "GAMMINE"),
                ("00000102003", "CALMA"),
                ("00000201001", "DELTINE"),
                ("00000201002", "TWIN"),
                ("00000101002", "TWIN"),
            ]
        ),
        "DDA.txt": "000001010010X01AA  241*\r\n000001020030X01AA  241*\r\n000002010010X01AA  241*\r\n000002010010Y02BB  241*\r\n",
        "INA.txt": "X01AA  4Made-up class\r\nY02BB  4Another\r\n",
        "version.txt": "WHODrug Global B3 March 1, 2099     GLOBALB3Mar99\r\n",
    },
}
WHODRUG_C3 = {
    "MP.csv": "".join(
        f'"{key}","","000001","{first}","{second}","1","1","Y","{name}"{"," * 13}\r\n'
        for key, first, second, name in [(1, "01", "001", "Gammine"), (2, "02", "003", "Calma, forte")]
    ),
    "ThG.csv": '"9","X01AA","20990101","Y","2"\r\n',
    "ATC.csv": '"X01AA","4","Made-up class"\r\n',
}


def write_releases(study, releases=RELEASES):
    for key, files in releases.items():
        for name, content in files.items():
            study.write(f"{key}/{name}", content)
    study.settings["terminologies"] = {key: key for key in releases}
    return study
