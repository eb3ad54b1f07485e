import random
import subprocess
import sys

import pytest
from support import CORPORA, dictionary, needs_file, shared, squeezed

from dep.restore import restore
from dep.tokens import printed

NAMES = ["ldoce", "collins-en-de", "collins-de-en", "collins-en-fr", "collins-fr-en", "vox"]
GERMAN = "/usr/share/dict/ngerman"


def caps(text):
    return f'<span style="font-variant:small-caps">{text}</span>'


def tree(name, html, **options):
    [record] = dictionary(name, **options).parse(f"<p>{html}</p>")
    assert record.status == "parsed"
    return record.tree


def values(node, tag):
    """What the nodes of a tag stand for. One that has several readings gives way to them."""
    return [each.value for each in node.find_all(tag) if not each.find(tag)]


def each_of(entry, holder, tag):
    return [values(node, tag) for node in entry.find_all(holder)]


@pytest.mark.parametrize("name", ["ldoce", "collins-en-de", "collins-de-en", "vox"])
def test_the_facts_of_the_papers(run, tmp_path, name):
    source, output = shared(f"corpora/conventions/{name}.html"), tmp_path / "out.jsonl"
    assert run("convert", source, "-d", name, "--lexicon", needs_file(GERMAN), "-o", output, "--strict").status == 0
    command = [sys.executable, shared("tools/facts.py"), output, source.with_suffix(".facts.jsonl")]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


@pytest.mark.parametrize("name", NAMES)
def test_a_tape_and_a_page_give_the_same_trees(name):
    from_tape, from_page = (list(dictionary(name).convert(CORPORA / f"{name}.{end}")) for end in ("tape", "html"))
    assert len(from_tape) >= 25
    assert {record.status for record in from_tape} == {"parsed"}
    assert [record.tree for record in from_tape] == [record.tree for record in from_page]


@pytest.mark.parametrize("name", NAMES)
def test_nothing_is_lost_from_sound_or_damaged_entries(name):
    chance = random.Random(name)
    damage = ["", "<b>", "</b>", "<i>", "</i>", " <i>or</i> ", "~", " -", "- ", " 2 ", *"()[]/,;:.—"]
    tokenize = dictionary(name).carriers.named("html").tokenize
    for entry in (CORPORA / f"{name}.html").read_text(encoding="utf-8").splitlines()[2:] * 4:
        for _ in range(chance.randint(0, 4)):
            at = chance.randrange(7, len(entry))
            entry = entry[:at] + chance.choice(damage) + entry[at + chance.randrange(3) :]
        [record] = dictionary(name).parse(entry)
        assert squeezed(restore(record.tree)) == squeezed(printed(tokenize(entry)))


@pytest.mark.parametrize(
    ("codes", "spelled"),
    [
        ("T1a,b,4;I0", ["T1a", "T1b", "T4", "I0"]),
        ("T5a,b,6a,b", ["T5a", "T5b", "T6a", "T6b"]),
        ("L(to be)1,7,9", ["L(to be)1", "L(to be)7", "L(to be)9"]),
        ("X (<i>to be</i>) 1,7", ["X (to be) 1", "X (to be) 7"]),
        ("Wv4,5;GU", ["Wv4", "Wv5", "GU"]),
        ("T1 (to, for),3", ["T1 (to, for)", "T3"]),
        ("L9, esp. with", ["L9, esp. with"]),
    ],
)
def test_ldoce_grammar_codes(codes, spelled):
    assert values(tree("ldoce", f"<b>go</b> <i>v</i> [{codes}] to move"), "gramcode") == spelled


def test_ldoce_labels_by_their_lists():
    entry = tree("ldoce", "<b>tort</b> <i>n, adj law, esp. ScotE becoming old-fash</i> (of acts) a wrong")
    assert (values(entry, "pos"), values(entry, "domain")) == (["n", "adj"], ["law"])
    labels = [(label.get("type"), label.value) for label in entry.find_all("usage")]
    assert labels == [("dialect", "esp. ScotE"), ("style", "becoming old-fash"), ("hint", "of acts")]


def test_ldoce_a_number_after_a_bold_word_opens_a_sense():
    entry = tree("ldoce", "<b>up</b> <i>adv</i> <b>1</b> high —opposite <b>down</b> <b>2</b> <b>a bad lot</b> over")
    assert each_of(entry, "sense", "def") == [["high"], ["over"]]
    assert (values(entry, "xref"), values(entry, "phrase")) == (["down"], ["a bad lot"])


def test_ldoce_a_cross_reference_leaves_its_numbers_out_of_the_definition():
    entry = tree("ldoce", f"<b>kiln</b> <i>n</i> an oven for <b>a</b> {caps('lime')}<sup>1</sup> (2) <b>b</b> pots")
    assert (values(entry, "def"), values(entry, "xref")) == (["an oven for lime", "an oven for pots"], ["lime"])


def test_ldoce_a_gloss_is_taken_out_of_its_example():
    entry = tree("ldoce", "<b>nab</b> <i>v</i> to catch: <i>They ~bed</i> (=held) <i>him.</i>")
    assert (values(entry, "example"), values(entry, "note")) == (["They nabbed him."], ["(=held)"])


def test_ldoce_a_variant_keeps_its_label():
    entry = tree("ldoce", "<b>lor·ry</b> /ˈlɒri/ also <b>truck</b> <i>AmE</i>— <i>n</i> a vehicle")
    assert [node.tag for node in entry.nodes] == ["headword", "pron", "variant", "subentry", "pos", "sense"]
    assert each_of(entry, "subentry", "usage") == [["AmE"]]


def test_collins_one_label_is_a_domain_a_style_a_dialect_or_a_hint():
    entry = tree("collins-en-de", "<b>x</b> <i>n</i> (<i>Brit Mil sl: of art form</i>) Ding <i>nt</i>")
    labels = [(label.get("type") or label.tag, label.value) for label in entry.find("tran_group").nodes[:-1]]
    assert labels == [("dialect", "Brit"), ("domain", "Mil"), ("style", "sl"), ("hint", "of art form")]


@pytest.mark.parametrize(("later", "holder"), [("flex", "sense"), ("Naut", "tran_group")])
def test_collins_a_field_stands_as_high_as_it_holds(later, holder):
    entry = tree("collins-en-de", f"<b>x</b> <i>n</i> <b>(a)</b> <i>(Elec) (wire)</i> Kabel <i>nt; ({later})</i> Tau")
    assert "Elec" in [node.value for node in entry.find(holder).nodes]


def test_collins_a_gender_reaches_back_to_the_last_gender_or_semicolon():
    entry = tree("collins-en-de", "<b>x</b> <i>n</i> Ende; Tau <i>nt</i>, Strick, Faden <i>(old) m</i>")
    assert each_of(entry, "tran", "gender") == [[], ["nt"], ["m"], ["m"]]


def test_collins_fragments_are_completed_only_with_a_list():
    html = "<b>x</b> <i>n</i> Sommer-, Regen- <i>or</i> Winterjacke <i>f;</i> Haustür <i>f or</i> -tor <i>nt</i>; Haus-"
    words = tree("collins-en-de", html).find_all("word")
    assert [word.value for word in words if word.get("incomplete")] == ["Sommer-", "Regen-", "-tor"]
    completed = values(tree("collins-en-de", html, lexicon=needs_file(GERMAN)), "word")
    assert completed == ["Sommerjacke", "Regenjacke", "Winterjacke", "Haustür", "Haustor", "Haus-"]


def test_collins_a_complement_or_a_clause_does_not_part_a_translation():
    entry = tree("collins-en-de", "<b>x</b> <i>vt</i> jdn (<i>with</i> mit +<i>dat</i>) beehren; er weiß, dass es geht")
    assert values(entry, "word") == ["jdn beehren", "er weiß, dass es geht"]
    assert values(entry, "equivalent") == ["mit +dat"]


def test_collins_labels_around_a_variant():
    entry = tree("collins-de-en", "<b>Bim</b> <i>(Aus)</i>, <b>Tram</b> <i>f</i> <b>-, -s</b> <i>(Sw, inf)</i> tram")
    assert [node.value for node in entry.nodes if node.tag in ("usage", "gender")] == ["Aus", "f", "inf"]
    assert each_of(entry, "subentry", "usage") == [["Sw", "inf"]]
    assert values(entry, "inflection") == ["Tram", "Trams"]


def test_collins_german_endings():
    entry = tree("collins-de-en", "<b>Fest-: ~saal</b> <i>m</i> <b>-(e)s, ¨-e</b> hall")
    assert values(entry, "inflection") == ["Festsaales", "Festsaals", "Festsäle"]


def test_collins_a_swung_dash_is_bold_on_the_tape():
    [record] = dictionary("collins-de-en").parse(">u1<Rad >u4<nt >u5<wheel. ~ fahren >u5<to cycle.")
    assert (values(record.tree, "phrase"), values(record.tree, "word")) == (["Rad fahren"], ["wheel", "to cycle"])


def test_collins_french_forms():
    entry = tree("collins-fr-en", "<b>veuf, -ve</b> <b>1</b> <i>adj</i> widowed. <b>2</b> <i>nm,f</i> widow(er).")
    assert [values(entry, tag) for tag in ("inflection", "pos", "gender")] == [["veuve"], ["adj", "n"], ["m,f"]]
    assert values(entry, "word") == ["widowed", "widower", "widow"]


def test_vox_every_type_of_entry():
    types = {each.headword: each.tree.get("type") for each in dictionary("vox").convert(CORPORA / "vox.tape")}
    assert {word: kind for word, kind in types.items() if kind != "lemma"} == {
        "a-": "prefix", "-able": "suffix", "al": "contracted form", "Andes": "proper noun", "¡ay!": "interjection",
        "buen": "apocopation", "C": "letter", "dicho": "word form", "Fe": "abbreviation", "presto": "reference",
        "S": "abbreviation", "tuve": "word form", "zagal": "reference", "¡zas!": "onomatopoeia",
    }  # fmt: skip


def test_vox_a_part_of_speech_holds_until_the_next():
    entry = tree("vox", "<b>ir</b> <i>tr.-prnl.</i> <i>1</i> Uno. <i>2</i> Dos. - <i>3 m. pl.</i> Tres. 4 Cuatro.")
    assert each_of(entry, "sense", "pos") == [["tr.-prnl."], ["tr.-prnl."], ["m. pl."], ["m. pl."]]


def test_vox_every_class_of_label():
    entry = tree("vox", f"<b>x</b> <i>f. Ast.</i> y <i>Cuba.</i> {caps('MAR.')} p. us. fig. y vulg. Cosa fig. rara.")
    assert [label.get("type") for label in entry.find_all("usage")] == [*["dialect"] * 2, "use", "semantic", "register"]
    assert (values(entry, "domain"), values(entry, "def")) == (["MAR."], ["Cosa fig. rara."])


@pytest.mark.parametrize(
    ("head", "feminine"),
    [("bribón, -na", "bribona"), ("burgués,- sa", "burguesa"), ("tardío, -a", "tardía"), ("tuyo, tuya", "tuya")],
)
def test_vox_the_feminine(head, feminine):
    assert values(tree("vox", f"IV) <b>{head}</b> <i>adj.</i> Algo así."), "inflection") == [feminine]


def test_vox_compounds_after_a_definition():
    entry = tree("vox", "<b>té</b> <i>m.</i> Infusión: <i>~ negro</i> o <i>rojo</i>, el fuerte; <i>~ verde,</i> otro.")
    assert each_of(entry, "subentry", "phrase") == [["té negro", "té rojo"], ["té verde"]]
    assert values(entry, "def") == ["Infusión", "el fuerte", "otro."]
