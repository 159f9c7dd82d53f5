"""Integrates the integrands or problems in the given files, and checks the answers and steps in each format.

SymPy must read the infix form, and find in an answer the value that Primitiva finds in the Wolfram form, at a complex
point. KaTeX must render the LaTeX.
"""
import json
import os
import random
import re
import subprocess
import sys

import sympy
from sympy.core.function import AppliedUndef

TOLERANCE = 1e-8
REAL_ONLY = (sympy.Heaviside, sympy.DiracDelta, sympy.Piecewise, sympy.Max, sympy.Min, sympy.Mod, sympy.frac)


def lines_from(command: list[str], lines: list[str]) -> list[str]:
    text = "".join(line + "\n" for line in lines)
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.splitlines()


def integrals(path: str) -> list[str]:
    with open(path, encoding="utf-8") as file:
        lines = [line.strip() for line in file if line.strip() and not line.startswith(("#", "(*"))]
    return [f"Int[{re.sub(r'^{(.*?), x, -?[0-9]+, .*', lambda problem: problem[1], line)}, x]" for line in lines]


def replies(questions: list[str], style: str, steps: str = "--steps") -> list[dict]:
    return [json.loads(line) for line in lines_from(["./primitiva", "batch", steps, "--format", style], questions)]


def step_formulas(reply: dict) -> list[str]:
    return [step[field] for step in reply["steps"] for field in ("integral", "result", "soFar") if field in step]


def names_in(expression: sympy.Expr) -> list[sympy.Symbol]:
    return sorted(expression.free_symbols | {sympy.Symbol("x")}, key=str)


def point_for(expression: sympy.Expr) -> dict[sympy.Symbol, sympy.Expr]:
    """Small values off the real axis, where no branch cut lies and every series converges; real ones for steps."""
    generator = random.Random(1)
    if expression.has(*REAL_ONLY):
        return {symbol: sympy.Rational(generator.randint(20, 70), 101) for symbol in names_in(expression)}
    return {
        symbol: (generator.randint(20, 70) + sympy.I * generator.randint(5, 25)) / 101
        for symbol in names_in(expression)
    }


def sympy_value(expression: sympy.Expr, point: dict[sympy.Symbol, sympy.Expr]) -> complex:
    if expression.has(sympy.Integral):
        expression = expression.diff(sympy.Symbol("x"))
    return complex(expression.xreplace({symbol: value.n(40) for symbol, value in point.items()}).n(25))


def check(path: str) -> bool:
    questions = integrals(path)
    wolfram, infix, latex = (replies(questions, style) for style in ("wolfram", "infix", "latex"))
    faults = [f"no answer to {questions[i]}: {reply}" for i, reply in enumerate(wolfram) if "result" not in reply]
    if faults:
        print("\n".join(faults))
        return False

    cases, requests = [], []
    for ours, theirs in zip(wolfram, infix, strict=True):
        read = sympy.sympify(theirs["result"])
        if not read.has(AppliedUndef, sympy.Subs):
            point = point_for(read)
            cases.append((theirs["result"], sympy_value(read, point)))
            requests.append("\t".join([ours["result"], *(str(part) for pair in point.items() for part in pair)]))
        elif any(len(call.name) > 1 for call in read.atoms(AppliedUndef)):
            faults.append(f"SymPy does not know a function in {theirs['result']}")
    java = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
    values = lines_from([java, "-cp", "target/launcher/primitiva.jar", ".ci/formats.d/Values.java"], requests)
    for (text, found), line in zip(cases, values, strict=True):
        expected = complex(*map(float, line.split()))
        if not abs(found - expected) <= TOLERANCE * max(abs(expected), 1e-3):
            faults.append(f"SymPy finds {found} rather than {expected} in {text}")
    steps = {step["result"] for reply in infix for step in reply["steps"]}
    for formula in sorted(steps):
        sympy.sympify(formula)

    formulas = [formula for reply in latex for formula in [reply["result"], *step_formulas(reply)]]
    taught = replies(questions[:20], "latex", "--teach")
    formulas += [reply["workedSolution"].replace("\n", " ") for reply in taught if "workedSolution" in reply]
    faults += lines_from(["node", ".ci/formats.d/render.js"], formulas)
    solved = sum(reply["status"] == "solved" for reply in wolfram)
    print(
        *faults,
        f"{path}: {len(questions)} answers ({solved} solved); SymPy {sympy.__version__} read them and {len(steps)} steps,"
        f" and evaluated {len(cases)}; KaTeX was given {len(formulas)} formulas; {len(faults)} faults",
        sep="\n",
    )
    return not faults


if __name__ == "__main__":
    sys.exit(0 if all([check(path) for path in sys.argv[1:]]) else 1)
