"""Times cofactor and its peers on the same matrices, and checks that their answers agree.

    cargo build --release && python benches/compare.py [--alone] [WORDS IN A TITLE]

The peers are optional, and an absent one is marked. On Debian:

    pip install python-flint
    apt install pari-gp singular-ui g++ liblinbox-dev libiml-dev libopenblas-dev libflint-dev
    apt install libntl-dev libmpfr-dev singular-modules libfplll-dev libm4ri-dev
"""

import sys
from collections.abc import Iterable

from systems import Result, runs
from workloads import WORKLOADS

HEADER = "| Workload | cofactor, s | Peak MB | Peers, s | Ratio | Target |\n|" + "---|" * 6


def report(title: str, target: float, results: Iterable[tuple[str, Result | str]]) -> bool:
    """Prints one row, and tells whether the peers that confirm our answer outvote any others."""
    (_, ours), *peers = results
    if not isinstance(ours, Result):
        print(f"| {title} | {ours} |")
        return False
    timed = [(name, found) for name, found in peers if isinstance(found, Result)]
    timed.sort(key=lambda peer: peer[1].seconds)
    wrong = [f"{name} disagrees" for name, found in timed if found.answer != ours.answer]
    timed = [(name, found) for name, found in timed if found.answer == ours.answer]
    cells = [f"{name} {found.seconds:.3g}" for name, found in timed]
    cells += [f"{name} {found}" for name, found in peers if isinstance(found, str)]
    ratio = f"{timed[0][1].seconds / ours.seconds:.1f}" if timed else ""
    memory = f"{ours.megabytes:.0f}" if ours.megabytes else ""
    row = [title, f"{ours.seconds:.3g}", memory, ", ".join(cells + wrong), ratio, target]
    print("|", " | ".join(map(str, row)), "|", flush=True)
    return len(wrong) <= len(timed) / 2


def main(arguments: list[str]) -> bool:
    sys.set_int_max_str_digits(0)
    only = {"cofactor"} if "--alone" in arguments else None
    words = [word for word in arguments if word != "--alone"]
    print(HEADER)
    chosen = [load for load in WORKLOADS if all(word in load.title for word in words)]
    return all([report(load.title, load.target, runs(load, only)) for load in chosen])


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
