"""What a user's program can see of floodplanner, as JSON values, and whether a later release still shows it."""

import argparse
import dataclasses
import inspect
import io
import json
import shlex
from collections.abc import Mapping
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from unittest import mock

import floodplanner
from floodplanner.cli import main

ANY_NAME = "*"
"""Stands for a key that is the name of a place, material or truck, since equally good plans may use others."""
_NAMES = {"A", "B", "X", "Y", "Block", "沙包", "Truck", "=Hired"}
_FIXED_WORDS = {"format", "method", "status", "fixed_allocation", "cause"}


def exports():
    """Each exported function's parameters, and each exported class's exported ancestors."""
    exported = {name: getattr(floodplanner, name) for name in floodplanner.__all__}
    classes = {name: value for name, value in exported.items() if inspect.isclass(value)}
    return {
        name: {"is_a": {other: True for other, base in classes.items() if issubclass(value, base)}}
        if name in classes
        else {"parameters": parameters(value)}
        for name, value in exported.items()
    }


def parameters(function):
    found = {}
    for position, (name, parameter) in enumerate(inspect.signature(function).parameters.items()):
        found[name] = {"required": True} if parameter.default is parameter.empty else {"default": parameter.default}
        if parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD):
            found[name]["position"] = position
        if parameter.kind != parameter.POSITIONAL_ONLY:
            found[name]["by_name"] = True
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            del found[name]
    return found


def commands():
    """Each command's arguments. The key "" holds the flags that need no command."""
    with mock.patch.object(argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit) as parse:
        main(["--version"])
    parser = parse.call_args.args[0]
    (choice,) = (action for action in parser._actions if isinstance(action, argparse._SubParsersAction))
    return {name: arguments(command) for name, command in {"": parser, **choice.choices}.items()}


def arguments(parser):
    """By flag, or by position counted from 1."""
    found, position = {}, 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            continue
        position += not action.option_strings
        described = {"values": 1 if action.nargs in (None, "?") else action.nargs}
        described["required" if action.required else "optional"] = True
        if action.choices:
            described["choices"] = dict.fromkeys(action.choices, True)
        if isinstance(action, argparse._AppendAction):
            described["repeats"] = True
        found |= dict.fromkeys(action.option_strings or [str(position)], described)
    return found


def run(line):
    """The exit code of a command line, and the keys of the out.json that it wrote in the working folder."""
    out = Path("out.json")
    out.unlink(missing_ok=True)
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
        code = main(shlex.split(line))
    return {"exit": code, "json": key_paths(json.loads(out.read_bytes())) if out.exists() else {}}


def key_paths(value, path=""):
    """Such as {"/scenarios/[]/cost: number": True}. Words that programs compare, such as a status, are spelt out."""
    found = {path: True} if path else {}
    if isinstance(value, dict):
        for key, item in value.items():
            found |= key_paths(item, f"{path}/{ANY_NAME if key in _NAMES else key}")
    elif isinstance(value, list):
        for item in value:
            found |= key_paths(item, f"{path}/[]")
    elif value is not None:
        kind = "text" if isinstance(value, str) else "flag" if isinstance(value, bool) else "number"
        found[f"{path}: {kind}"] = True
        if path.rpartition("/")[2] in _FIXED_WORDS and value != "feasible":  # A later engine may prove it optimal.
            found[f"{path} = {value}"] = True
    return found


def contents(value):
    """Every field of a project or a plan. It shares no code with the project file, whose reader it is to check."""
    if dataclasses.is_dataclass(value):
        return {field.name: contents(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if hasattr(value, "_fields"):
        return {name: contents(getattr(value, name)) for name in value._fields}
    if isinstance(value, Mapping):
        # As a list, so that an entry too many is a difference, where a field too many is not.
        return sorted([contents(key), contents(item)] for key, item in value.items())
    if isinstance(value, tuple | list):
        return [contents(item) for item in value]
    if value is None or isinstance(value, str | int) or (isinstance(value, float) and value != float("inf")):
        return value
    return str(value)


def breaks(recorded, present, place=""):
    """What was recorded and is now missing or different. A new key is no break, unless it is required."""
    if isinstance(recorded, dict) and isinstance(present, dict):
        found = [f"{place}/{key} is gone" for key in recorded if key not in present and key != "required"]
        for key, item in present.items():
            if key in recorded:
                found += breaks(recorded[key], item, f"{place}/{key}")
            elif isinstance(item, dict) and item.get("required"):
                found.append(f"{place}/{key} is new, and required")
        return found
    if isinstance(recorded, list) and isinstance(present, list) and len(recorded) == len(present):
        pairs = enumerate(zip(recorded, present, strict=True))
        return [text for position, pair in pairs for text in breaks(*pair, f"{place}/{position}")]
    return [] if recorded == present else [f"{place} was {recorded!r} and is {present!r}"]
