"""Compiles the LaTeX exports with pdflatex, and drives the HTML export in headless Chromium."""

import json
import os
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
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


def main(program: str, folder: pathlib.Path) -> None:
    help_text = subprocess.run([program, "--help"], capture_output=True, text=True, check=True).stdout
    lessons = re.findall(r"^  ([a-z][a-z0-9-]+)  ", help_text.split("\n  play")[0], re.MULTILINE)
    assert "kmp" in lessons and "coins" in lessons, lessons
    hostile = [["huffman", HOSTILE], ["lz78", HOSTILE, "--lang", "hu"], ["kmp", "$ &", HOSTILE, "--step", "20"], ["trie", "a", "--insert", f"{HOSTILE[:12]}=],%"]]
    runs = [[lesson] for lesson in lessons] + hostile
    slides = [["kmp"], ["huffman", "a#%{漢"], ["quadtree"], ["bst", "2", "1", "3", "4"], ["lzw", "ab&ab", "--lang", "sk"]]
    documents = [export(program, run, folder / f"{index}-{run[0]}.tex") for index, run in enumerate(runs)]
    documents += [export(program, run, folder / f"{run[0]}.beamer.tex") for run in slides]
    subprocess.run([program, "worksheet", *lessons, "--seed", "1", "--output", str(folder)], capture_output=True, check=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(compile_latex, [folder / "sheet-01.tex", folder / "solution-01.tex", *documents]))
    for index, run in enumerate(runs):
        ElementTree.parse(export(program, run, folder / f"{index}-{run[0]}.svg"))
    for run in [["kmp"], ["quadtree"], hostile[0]]:
        drive(export(program, run, folder / f"{run[0]}.html"))
    print(f"{len(documents) + 2} documents compile, {len(runs)} pictures parse, and 3 pages step")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(os.path.abspath(sys.argv[1]), pathlib.Path(sys.argv[2] if len(sys.argv) > 2 else scratch))
