"""Reads a knowledge file strictly, so that every complaint can name file and line."""

import re
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from couplewise.errors import KnowledgeError
from couplewise.folders import ROOT

T = TypeVar("T")
MAX_DEPTH = 30
MAX_NODES = 500_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(0|[1-9]\d{0,17})(\.\d+)?([eE][-+]?\d{1,2})?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


class Strict(BaseModel):
    """Base of the file schemas: an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", populate_by_name=True)


class YamlFile:
    """A parsed file. Unlike YAML 1.1, it leaves `no`, `01` and `1:30` as text and refuses a repeated key."""

    def __init__(self, path: Path | str, content: bytes | None = None) -> None:
        """With `content`, the path is only a name for messages and nothing is opened."""
        is_shipped = isinstance(path, Path) and path.is_relative_to(ROOT)
        self.name = Path(path).relative_to(ROOT).as_posix() if is_shipped else str(path)
        self._nodes = 0
        try:
            text = Path(path).read_bytes() if content is None else content
            self._refuse_deep_nesting(text)
            self._root = yaml.compose(text, _LOADER)
        except OSError as error:
            raise KnowledgeError(error.strerror or "cannot be read", place=self.name) from None
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            place = f"{self.name}:{mark.line + 1}" if mark else self.name
            raise KnowledgeError(f"not valid YAML: {getattr(error, 'problem', error)}", place=place) from None
        self.data: Any = None if self._root is None else self._build(self._root, 0)

    def place(self, *path: object) -> str:
        """`file:line` of the entry that a path of keys and indexes leads to, or of the nearest one above."""
        node, line = self._root, 0
        for step in path:
            if isinstance(node, yaml.MappingNode):
                key, node = next(((k, v) for k, v in node.value if k.value == str(step)), (None, node))
                line = key.start_mark.line if key else line
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
                line = node.start_mark.line
        return f"{self.name}:{line + 1}"

    def checked(self, schema: type[T]) -> T:
        try:
            return TypeAdapter(schema).validate_python(self.data)
        except ValidationError as errors:
            error = errors.errors()[0]
            key = ".".join(str(step) for step in error["loc"]) or None
            cause = {"extra_forbidden": "unknown key", "missing": "missing"}.get(error["type"], error["msg"])
            cause = cause.removeprefix("Value error, ")
            raise KnowledgeError(cause, key=key, place=self.place(*error["loc"])) from None

    def _refuse_deep_nesting(self, text: bytes) -> None:
        # The C composer recurses without a limit, so the depth is measured before it runs.
        depth = 0
        for event in yaml.parse(text, _LOADER):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                raise KnowledgeError(f"nested more than {MAX_DEPTH} levels deep", place=self.name)

    def _build(self, node: yaml.Node, depth: int) -> Any:
        self._nodes += 1
        if depth > MAX_DEPTH or self._nodes > MAX_NODES:
            raise self._error(node, "aliases make the file too large or too deep")
        if not node.tag.startswith("tag:yaml.org,2002:") or "python" in node.tag:
            raise self._error(node, f"the tag {node.tag} is not allowed")
        if isinstance(node, yaml.ScalarNode):
            return node.value if node.style else _plain(node.value)
        if isinstance(node, yaml.SequenceNode):
            return [self._build(child, depth + 1) for child in node.value]
        built: dict[Any, Any] = {}
        for key_node, child in node.value:
            if not isinstance(key_node, yaml.ScalarNode):
                raise self._error(key_node, "a key must be a word or a number")
            key = self._build(key_node, depth + 1)
            if key in built:
                raise self._error(key_node, f"the key {key!r} stands twice")
            built[key] = self._build(child, depth + 1)
            if key == "section" and type(built[key]) in (int, float):
                built[key] = child.value  # section 3.10 is not section 3.1
        return built

    def _error(self, node: yaml.Node, cause: str) -> KnowledgeError:
        return KnowledgeError(cause, place=f"{self.name}:{node.start_mark.line + 1}")


def _plain(text: str) -> object:
    if text in _WORDS:
        return _WORDS[text]
    number = _NUMBER.fullmatch(text)
    if not number:
        return text
    return float(text) if number[2] or number[3] else int(text)
