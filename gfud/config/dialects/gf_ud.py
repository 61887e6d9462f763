"""gf-ud's annotations: one a line, a keyword and then fields between spaces."""

from __future__ import annotations

import re
from collections.abc import Callable

from gfud.config.conditions import Condition, Test
from gfud.config.dialects.draft import (
    Argument,
    Draft,
    Field,
    Labelled,
    Syncategorem,
    Tagged,
    checked_label,
    features,
    read_bare,
    signature,
)
from gfud.config.model import Multiword
from gfud.config.rewrite.model import Action, Pattern, Query, RewriteRule
from gfud.config.source import Statement
from gfud.errors import did_you_mean

_COLUMNS = {"LEMMA": "lemma", "FORM": "form", "POS": "upos", "XPOS": "xpos"}
_ANY_FUNCTION = "DEFAULT_"
_NUMBER = "[0-9]{1,6}"
_ARGUMENT = re.compile(r"(?:([\w']+)>)?([^\[\]]*)(?:\[(.*)\])?")


def read_line(statement: Statement, draft: Draft) -> None:
    """Add one line to the draft."""
    keyword, *fields = statement.text.split()
    if not keyword.startswith("#"):
        return read_bare(statement, draft, overrides=False)
    if keyword not in _ANNOTATIONS:
        raise statement.error(f"unknown annotation {keyword}{did_you_mean(keyword, _ANNOTATIONS)}")
    shape, usage, read = _ANNOTATIONS[keyword]
    if not (found := re.fullmatch(shape, " ".join(fields))):
        raise statement.error(f"expected {keyword} {usage}")
    read(statement, draft, *found.groups(""))


def _fun(statement: Statement, draft: Draft, name: str, patterns: str, labels: str) -> None:
    arguments = _arguments(labels, statement)
    if patterns:
        if len(patterns.split()) != len(arguments):
            raise statement.error("expected as many patterns before > as labels after it")
        pairs = zip(arguments, patterns.split(), strict=True)
        arguments = tuple(a._replace(pattern=None if p == "_" else p) for a, p in pairs)
    draft.labelled.append(Labelled(statement, name, arguments, overrides=True))


def _altfun(statement: Statement, draft: Draft, name: str, labels: str) -> None:
    arguments = _arguments(labels, statement)
    draft.labelled.append(Labelled(statement, name, arguments, alternative=True))


def _auxfun(
    statement: Statement, draft: Draft, name: str, names: str, type_: str, body: str, labels: str
) -> None:
    declared, arguments = signature(type_, statement), _arguments(labels, statement)
    if draft.define(name, names.split(), body, statement):
        draft.types.append((statement, name, declared))
        draft.labelled.append(Labelled(statement, name, arguments, alternative=True))


def _cat(statement: Statement, draft: Draft, name: str, tag: str, primary: str) -> None:
    draft.tagged.append(Tagged(statement, name, (tag,), primary=bool(primary)))


def _auxcat(statement: Statement, draft: Draft, name: str, tag: str) -> None:
    draft.tagged.append(Tagged(statement, name, (tag,), auxiliary=True))


def _word(statement: Statement, draft: Draft, form: str, lemma: str, feats: str) -> None:
    draft.words.append((statement, form, (("lemma", lemma), *features(feats, statement))))


def _lemma(
    statement: Statement, draft: Draft, names: str, lemma: str, cat: str, label: str, target: str
) -> None:
    named = [name for name in names.split(",") if name]
    rule = Syncategorem(statement, (), checked_label(label, statement), target, lemma=lemma)
    if _ANY_FUNCTION in named:
        draft.syncategorems.append(rule._replace(category=cat))
    if functions := tuple(name for name in named if name != _ANY_FUNCTION):
        draft.syncategorems.append(rule._replace(functions=functions, category=cat))


def _morpho(statement: Statement, draft: Draft, names: str, number: str, feats: str) -> None:
    attributes = features(feats, statement)
    for category in dict.fromkeys(filter(None, names.split(","))):
        draft.fields.append(Field(statement, category, int(number), attributes))


def _discont(statement: Statement, draft: Draft, category: str, parts: str) -> None:
    for part in parts.split():
        number, tag, label, target = part.split(",")
        label = checked_label(label, statement)
        draft.fields.append(
            Field(statement, category, int(number), (("upos", tag),), label, target)
        )


def _multiword(statement: Statement, draft: Draft, category: str, side: str, label: str) -> None:
    multiword = Multiword(checked_label(label, statement), head_last=side == "last")
    draft.multiwords.append((statement, category, multiword))


def _change(statement: Statement, draft: Draft, old: str, new: str, above: str, feats: str) -> None:
    condition = _label_test(old, statement)
    if above:
        condition += (Test("has", dependent=_label_test(above, statement)),)
    condition += tuple(Test(name, (value,)) for name, value in features(feats, statement))
    query = Query(Pattern((("w", condition),), ()))
    action = Action("set", "w", "", "label", checked_label(new, statement))
    draft.rewrites.append(RewriteRule(query, (action,), statement.position, statement.text.strip()))


def _disable(statement: Statement, draft: Draft, names: str) -> None:
    draft.disabled += [(statement, name) for name in names.split()]


def _guidelines(_statement: Statement, draft: Draft, name: str) -> None:
    draft.guidelines = name


def _include(statement: Statement, draft: Draft, name: str) -> None:
    draft.includes.append((statement, name))


def _label_test(text: str, statement: Statement) -> Condition:
    """A label, with its subtypes only after ``:*``. The first test lets the rewriter index it."""
    label = checked_label(text, statement)
    exact = Test("label", (re.escape(label),), regex=True)
    return (Test("label", (label,)),) if text.endswith(":*") else (Test("label", (label,)), exact)


def _arguments(text: str, statement: Statement) -> tuple[Argument, ...]:
    arguments = []
    for part in text.split():
        if not (found := _ARGUMENT.fullmatch(part)):
            raise statement.error_at(part, f"expected LABEL or LABEL[FEATURE=VALUE], not {part}")
        label = checked_label(found[2], statement)
        arguments.append(Argument(label, _condition(found[3] or "", statement), found[1]))
    return tuple(arguments)


def _condition(text: str, statement: Statement) -> Condition:
    r"""``Number=Sing|LEMMA=the|FORM=\,``. A backslash takes the next character as it is."""
    tests = []
    for part in re.findall(r"(?:\\.|[^|])+", re.sub(r"(?<=\w),(?=[A-Z][\w-]*=)", "|", text)):
        name, _, value = part.partition("=")
        value = re.sub(r"\\(.)", r"\1", value)
        if not (name and value):
            raise statement.error_at(name, f"expected FEATURE=VALUE, not {part}")
        attribute = _COLUMNS.get(name) or re.sub("^MISC-", "misc.", name)
        tests.append(Test(attribute, (value.lower() if name in ("LEMMA", "FORM") else value,)))
    return tuple(tests)


# For each keyword: the shape of its fields, how to say that to the user, and its reader
_ANNOTATIONS: dict[str, tuple[str, str, Callable[..., None]]] = {
    "#fun": (r"(\S+)(?: (.+?) >)?((?: \S+)*)", "FUNCTION LABEL...", _fun),
    "#altfun": (r"(\S+) (.+)", "FUNCTION LABEL...", _altfun),
    "#auxfun": (
        r"""([\w']+)((?: [\w']+)*) ?:([^=]+)=((?:"[^"]*"|[^";])+);(.*)""",
        "NAME VARIABLE... : TYPE = TREE ; LABEL...",
        _auxfun,
    ),
    "#cat": (r"(\S+) (\S+)( primary)?", "CATEGORY TAG", _cat),
    "#auxcat": (r"(\S+) (\S+)", "CATEGORY TAG", _auxcat),
    "#word": (r"(\S+) (\S+)(?: (\S+).*)?", "FORM LEMMA FEATURES", _word),
    "#lemma": (
        r"(\S+) (\S+) (\S+) (\S+) (\S+).*",
        "FUNCTIONS LEMMA CATEGORY LABEL TARGET",
        _lemma,
    ),
    "#morpho": (rf"(\S+) ({_NUMBER}) (\S+).*", "CATEGORIES NUMBER FEATURES", _morpho),
    "#discont": (
        rf"(\S+) {_NUMBER}(?:-{_NUMBER})?,head((?: {_NUMBER}(?:,[^\s,]+){{3}})*)",
        "CATEGORY FIRST-LAST,head NUMBER,TAG,LABEL,TARGET...",
        _discont,
    ),
    "#multiword": (r"(\S+) head-(first|last) (\S+)", "CATEGORY head-first LABEL", _multiword),
    "#change": (
        r"(\S+) > (\S+) (?:above (\S+)|features (\S+))",
        "LABEL > LABEL above LABEL, or #change LABEL > LABEL features FEATURES",
        _change,
    ),
    "#disable": (r"(.+)", "FUNCTION...", _disable),
    "#include": (r'["<]?([^"<>\0]+)[">]?', "FILE", _include),
    "#guidelines": (r"(\S+)", "NAME", _guidelines),
}
