"""Runs the programs in target/, checks every frame, and fails if a figure has grown past figures.tsv."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

from board import Board
from cpu import MHZ, Program
from panel import Picture
from reference import film

PACKAGE = Path(__file__).parent.parent
TABLE = PACKAGE / "figures.tsv"
HEADING = "# Microseconds and bytes, from `python3 emulator --update`\n"
# A figure moves a little with the folder that it is built in, which decides the order of functions.
TOLERANCE = 1.005

# By program and by what is measured.
Figures = dict[tuple[str, str], int]


def art(picture: Picture) -> str:
    return "\n".join("".join(" ▀▄█"[column >> y & 3] for column in picture) for y in range(0, 64, 2))


def measure(name: str, shows_profile: bool) -> tuple[Figures, str]:
    """Runs a program, and returns its figures and a report. Exits if the panel was wronged, or showed a wrong frame."""
    program = Program(PACKAGE / "target" / f"{name}.elf")
    board = Board(program)
    figures = {"flash": program.flash_size, "ram": board.cpu.run()}
    if board.panel.faults or not board.has_finished or not board.scenes:
        sys.exit(f"{name}: " + "\n".join(board.panel.faults[:3] or ["it did not play its scenes to the end"]))
    report = [f"{name}: {figures['flash']} B of flash, {figures['ram']} B of RAM"]
    for number, scene in board.scenes.items():
        title, frames = film(number)
        if len(scene.frames) != len(frames):
            sys.exit(f"{name}: {title} has {len(scene.frames)} frames, not {len(frames)}")
        for index, (shown, right) in enumerate(zip(scene.frames, frames), 1):
            if shown != right:
                sys.exit(f"{name}: frame {index} of {title} is\n{art(shown)}\nand should be\n{art(right)}")
        time, work = round(scene.cycles / MHZ), round((scene.cycles - scene.waiting) / MHZ)
        figures |= {f"{title} time": time, f"{title} cpu": work}
        report.append(f"  {title:8}{time:8} µs{work:8} µs without the waiting{scene.strobes:7} strobes")
    if shows_profile:
        profile = board.cpu.profile()
        for function, spent in profile.most_common(25):
            report.append(f"{spent:10} {spent / profile.total():6.1%} {function}")
    return {(name, measured): value for measured, value in figures.items()}, "\n".join(report)


def recorded() -> Figures:
    rows = (row.split("\t") for row in TABLE.read_text().splitlines() if not row.startswith("#"))
    return {(name, measured): int(value) for name, measured, value in rows}


def regressions(old: Figures, new: Figures) -> list[str]:
    found = [f"{' '.join(key)} was not measured" for key in old if key not in new]
    for key, value in new.items():
        if key not in old:
            found.append(f"{' '.join(key)} is not in the table")
        elif value > old[key] * TOLERANCE:
            found.append(f"{' '.join(key)} grew from {old[key]} to {value}")
    return found


def main() -> None:
    programs = sorted(source.stem for source in (PACKAGE / "src/bin").iterdir())
    parser = argparse.ArgumentParser(prog="python3 emulator", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="PROGRAM", help=f"any of {', '.join(programs)}; by default, all")
    parser.add_argument("--update", action="store_true", help="record the figures instead")
    parser.add_argument("--profile", action="store_true", help="list the scenes' cycles by function")
    arguments = parser.parse_args()
    names = arguments.names or programs
    for name in names:
        if not (PACKAGE / "target" / f"{name}.elf").exists():
            parser.error(f"there is no target/{name}.elf: run build.sh")

    new: Figures = {}
    with ProcessPoolExecutor() as pool:
        for figures, report in pool.map(measure, names, repeat(arguments.profile)):
            print(report)
            new |= figures
    old = recorded()
    skipped = {key: value for key, value in old.items() if key[0] in programs and key[0] not in names}
    if arguments.update:
        rows = sorted((skipped | new).items(), key=lambda row: row[0][0])
        TABLE.write_text(HEADING + "".join(f"{name}\t{measured}\t{value}\n" for (name, measured), value in rows))
    elif found := regressions(old, skipped | new):
        sys.exit("\n".join([*found, "If that is meant, or the compiler has changed, run again with --update."]))


if __name__ == "__main__":
    main()
