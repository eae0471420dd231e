"""Takes an exam to its marks, compiles the LaTeX exports with pdflatex, and drives the HTML export in headless Chromium."""

import csv
import io
import json
import os
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from xml.etree import ElementTree

HOSTILE: str = r"\input{x} $ & % # _ ~ ^ </script><b> | `` őű 漢 [*]--"
# Presses keys and a button, and leaves what it saw in the title.
DRIVER: str = """<script>
const seen = [];
const note = () => seen.push(document.getElementById("heading").textContent.match(/(\\d+)\\/(\\d+)/).slice(1).map(Number));
for (const key of ["ArrowRight", "3", "l", "End", "Home", "Tab"]) {
  document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  note();
}
document.querySelector("[data-action='Step Back']").click();
note();
document.title = JSON.stringify([seen, document.querySelectorAll("b").length, performance.getEntriesByType("resource").length]);
</script>"""


def export(program: str, arguments: list[str], path: pathlib.Path) -> pathlib.Path:
    subprocess.run([program, *arguments[:1], "-o", str(path), *arguments[1:]], stdin=subprocess.DEVNULL, capture_output=True, check=True)
    return path


def compile_latex(path: pathlib.Path) -> None:
    command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "-no-shell-escape", path.name]
    if subprocess.run(command, cwd=path.parent, capture_output=True).returncode:
        sys.exit(f"{path.name} does not compile:\n{path.with_suffix('.log').read_text(errors='replace')[-1500:]}")


def drive(path: pathlib.Path) -> None:
    path.write_text(path.read_text("utf-8") + DRIVER, "utf-8")
    quiet = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [shutil.which("chromium") or "chromium", "--headless", *quiet, *as_root, f"--user-data-dir={path}.profile", "--dump-dom", path.as_uri()]
    page = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
    seen, injected, fetched = json.loads(re.findall(r"<title>(.*?)</title>", page)[0])
    steps, last = [step for step, _ in seen], seen[0][1]
    assert steps[:5] == [1, 1, 4, last, 0] and steps[5] > 1 and steps[6] == steps[5] - 1, (path.name, steps)
    assert injected == 0 and fetched == 0, path.name


def answer_to(key: str, result: dict[str, Any]) -> Any:
    """A result has a table's rows only within the whole table."""
    if not key.startswith("row_"):
        return result[key]
    row = int(key.removeprefix("row_"))
    return list(result["transitions"][row].values()) if "transitions" in result else result["table"][row][1:]


def take_exam(program: str, lessons: list[str], folder: pathlib.Path) -> list[pathlib.Path]:
    """One student copies the key of the first sheet, and one hands in nothing. Returns the documents."""
    exam = folder / "exam.toml"
    exercises = "".join(f"[[exercise]]\nrun = '{lesson}'\n" for lesson in lessons)
    exam.write_text(f"format = 1\nlang = 'hu'\ntitle = '{HOSTILE}'\ninstructions = '{HOSTILE}'\n{exercises}", "utf-8")
    subprocess.run([program, "worksheet", "--exam", exam, "--count", "2", "--seed", "7", "-o", folder / "exam"], capture_output=True, check=True)
    answers, responses = folder / "exam/answers.json", folder / "exam/responses.csv"
    recorded = json.loads(answers.read_text("utf-8"))["sheets"][0]["exercises"]
    header, first, second = csv.reader(io.StringIO(responses.read_text("utf-8")))
    first[1], second[1] = "A", "B"
    for place, column in enumerate(header[2:], 2):
        number, key = column.split(".")
        answer = answer_to(key, recorded[int(number) - 1]["result"])
        first[place] = answer if isinstance(answer, str) else json.dumps(answer)
    with responses.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out).writerows([header, first, second])
    marked = subprocess.run([program, "mark", answers, responses, "--feedback", folder / "feedback"], capture_output=True, check=True)
    marks = list(csv.DictReader(io.StringIO(marked.stdout.decode("utf-8"))))
    assert [row["total"] for row in marks] == [str(len(header) - 2), "0"], marks
    return [folder / f"exam/{name}.tex" for name in ["all-sheets", "solution-01", "key"]]


def main(program: str, folder: pathlib.Path) -> None:
    help_text = subprocess.run([program, "--help"], capture_output=True, text=True, check=True).stdout
    lessons = re.findall(r"^  ([a-z][a-z0-9-]+)  ", help_text.split("\n  play")[0], re.MULTILINE)
    assert "kmp" in lessons and "coins" in lessons, lessons
    hostile = [["huffman", HOSTILE], ["lz78", HOSTILE, "--lang", "hu"], ["kmp", "$ &", HOSTILE, "--step", "20"], ["trie", "a", "--insert", f"{HOSTILE[:12]}=],%"]]
    runs = [[lesson] for lesson in lessons] + hostile
    slides = [["kmp"], ["huffman", "a#%{漢"], ["quadtree"], ["bst", "2", "1", "3", "4"], ["lzw", "ab&ab", "--lang", "sk"]]
    documents = [export(program, run, folder / f"{index}-{run[0]}.tex") for index, run in enumerate(runs)]
    documents += [export(program, run, folder / f"{run[0]}.beamer.tex") for run in slides]
    exercises = [["kmp"], ["lzw"], ["avl"], ["octree"], ["coins", "--lang", "sv"], hostile[0], hostile[1]]
    for index, run in enumerate(exercises):
        documents.append(export(program, [*run, "--exercise"], folder / f"exercise-{index}.tex"))
        documents.append(export(program, [*run, "--solution"], folder / f"solution-{index}.beamer.tex"))
    documents += take_exam(program, lessons, folder)
    deck = folder / "deck.toml"
    deck.write_text(f"format = 1\ntitle = '{HOSTILE}'\n[[lesson]]\nrun = 'coins'\n[[lesson]]\ntitle = '{HOSTILE}'\nnote = '{HOSTILE}'\n", "utf-8")
    documents += [export(program, ["play", str(deck)], folder / name) for name in ["deck.tex", "deck.beamer.tex"]]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(compile_latex, documents))
    for index, run in enumerate(runs):
        ElementTree.parse(export(program, run, folder / f"{index}-{run[0]}.svg"))
    for run in [["kmp"], ["quadtree"], hostile[0], ["play", str(deck)]]:
        drive(export(program, run, folder / f"{run[0]}.html"))
    print(f"An exam is marked, {len(documents)} documents compile, {len(runs)} pictures parse, and 4 pages step")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(os.path.abspath(sys.argv[1]), pathlib.Path(sys.argv[2] if len(sys.argv) > 2 else scratch))
