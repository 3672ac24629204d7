"""Which rows and which code a checked command needs in RAM while it runs."""

from ._table import cut, message_name


def add_needs(plan: dict, probe: str) -> None:
    last_verb, _, expected = plan["steps"][-1]
    wanted = [words[0].rstrip("?") for _, _, words in plan["steps"] if words]
    wanted += plan["family"].names.get("refusal", ())[:1]
    if probe:
        body, name = cut(cut(probe, "send ")[1], " > ")
        row = [row for row in plan["messages"] if message_name(row) == name][0]
        plan["probe"] = body, cut(cut(row, " ")[0], "=")[0]  # and how its reply starts
        wanted.append(name)
    rows = plan["messages"] = [row for row in plan["messages"] if message_name(row) in wanted]
    modules = "_exchange _message _decode" if wanted else "_exchange"
    if [row for row in rows for kind in (":date", ":time", " lat:", ":offset") if kind in row]:
        modules += " _kinds"
    if [row for row in rows if row[row.find(" ") + 1].isupper()]:
        modules += " _keyed"
    if "gap" in [step[0] for step in plan["steps"]] or (expected and len(expected[0]) == 3):
        modules += " _output"
    plan["modules"] = "_uart _speed" if last_verb == "move" else modules
