"""Finds the texts for people in the source: those that go through `tr`, and those that should."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent / "floodplanner"

_MARKERS = {"tr", "tr_later"}
# Calls that show a text as it is given.
_SHOWING = re.compile(
    r"Q(Action|CheckBox|GroupBox|Label|Menu|PushButton|RadioButton)|add(Action|Button|Menu|Row|Tab)|drawText|print"
    r"|set(AccessibleName|Label|PlaceholderText|Prefix|SpecialValueText|StatusTip|Suffix|Text|Title|ToolTip|WindowTitle)"
    r"|showMessage|Problem|(Input|Save|Solver|Impossible|NoPlan)Error"
)
_SHOWN_KEYWORDS = {"description", "epilog", "help"}
# Calls whose texts are for programmers.
_TECHNICAL = re.compile(
    r"(Assertion|Attribute|Index|Key|Lookup|NotImplemented|Runtime|Type|Value)Error|debug|exception|compile|setStyleSheet"
)
_WORD = re.compile(r"\b[A-Z][a-z]{2,}\b|\b[a-z]{2,} [a-z]{2,}\b")
_SENTENCE = re.compile(r"\b[A-Z][a-z]*,? (\S+ )*[a-z]{2,},? (\S+ )*\S*[.?!…](\s|$)")
_EXEMPTION = "# not translated"


def marked_texts(package: Path = PACKAGE) -> dict[str, str]:
    """Every text given to `tr` or `tr_later`, with the first file that holds it."""
    texts: dict[str, str] = {}
    for name, source in _sources(package):
        calls = [node for node in ast.walk(ast.parse(source)) if _is_marker(node)]
        for literal in sorted(_marked_literals(calls), key=lambda node: node.lineno):
            texts.setdefault(literal.value, name)
    return texts


def bypasses(package: Path = PACKAGE) -> list[str]:
    """Where a text seems to reach people untranslated. The comment `# not translated` on its line excuses it."""
    found = []
    for name, source in _sources(package):
        lines = source.split("\n")
        for node in _unmarked(ast.parse(source), shown=False):
            if not any(_EXEMPTION in line for line in lines[node.lineno - 1 : node.end_lineno]):
                found.append(f"{name}:{node.lineno}: {ast.unparse(node)}")
    return found


def _sources(package: Path) -> Iterator[tuple[str, str]]:
    for path in sorted(package.rglob("*.py")):
        yield path.relative_to(package.parent).as_posix(), path.read_text(encoding="utf-8")


def _callee(node: ast.AST) -> str:
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", "")


def _is_marker(node: ast.AST) -> bool:
    return _callee(node) in _MARKERS and isinstance(node.func, ast.Name)


def _marked_literals(nodes: list[ast.AST]) -> Iterator[ast.Constant]:
    for node in nodes:
        if isinstance(node, ast.Constant) and node.value:
            yield node
        elif isinstance(node, ast.IfExp):
            yield from _marked_literals([node.body, node.orelse])
        elif _is_marker(node):
            yield from _marked_literals(node.args)


def _unmarked(node: ast.AST, *, shown: bool) -> Iterator[ast.expr]:
    callee = _callee(node)
    if _is_marker(node):
        # A text built at run time is in no catalogue.
        yield from (
            text for text in node.args if isinstance(text, ast.JoinedStr | ast.BinOp) or _callee(text) == "format"
        )
    elif callee == "tr":
        yield node  # Qt's own method knows nothing of our catalogue.
    elif isinstance(node, ast.Constant | ast.JoinedStr):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = "".join(str(part.value) if isinstance(part, ast.Constant) else "0" for part in parts)
        if isinstance(getattr(node, "value", ""), str) and (_WORD if shown else _SENTENCE).search(text):
            yield node
    elif not (_is_docstring(node) or isinstance(node, ast.Assert) or _TECHNICAL.fullmatch(callee)):
        for child in ast.iter_child_nodes(node):
            yield from _unmarked(child, shown=_shows(node, shown))


def _is_docstring(node: ast.AST) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def _shows(node: ast.AST, shown: bool) -> bool:
    """Whether the literals directly inside this node are shown to people."""
    if isinstance(node, ast.keyword):
        return node.arg in _SHOWN_KEYWORDS
    if isinstance(node, ast.Call):
        return bool(_SHOWING.fullmatch(_callee(node))) or (shown and _callee(node) == "format")
    return shown and isinstance(node, ast.IfExp | ast.BinOp | ast.BoolOp | ast.Attribute)
