"""A model's two ranks from their definitions, by SymPy's derivatives."""
import random
from dataclasses import dataclass, field
from typing import Any, Iterable, Optional

import mpmath
import sympy

Expr = Any
Column = list[Any]
mpmath.mp.dps = 150
TIME = sympy.Symbol("t")


@dataclass
class Model:
    rates: dict[Expr, Expr]
    inputs: list[Expr] = field(default_factory=list)
    outputs: dict[str, Expr] = field(default_factory=dict)
    at: dict[Expr, Expr] = field(default_factory=dict)
    is_discrete: bool = False

    def text(self) -> str:
        lines = [f"{word}: {', '.join(names)}" for word, names in (
            ("inputs", [str(u) for u in self.inputs]), ("outputs", list(self.outputs)),
            ("at", [f"{name} = {value}" for name, value in self.at.items()])) if names]
        mark = "⁺" if self.is_discrete else "'"
        lines += [f"{state}{mark} = {rate}" for state, rate in self.rates.items()]
        lines += [f"{name} = {value}" for name, value in self.outputs.items()]
        return "\n".join(lines).replace("**", "^") + "\n"


def rank(columns: Iterable[Column]) -> int:
    basis: list[tuple[int, Column]] = []
    for column in columns:
        size = max(abs(entry) for entry in [1, *column])
        for pivot, vector in basis:
            column = [a - column[pivot] * b for a, b in zip(column, vector)]
        pivot = max(range(len(column)), key=lambda i: abs(column[i]))
        if abs(column[pivot]) > size * mpmath.mpf(10) ** -90:
            basis.append((pivot, [a / column[pivot] for a in column]))
    return len(basis)


class Judge:
    """For one side of a model. Its terminals are the inputs' or the outputs' names."""

    def __init__(self, model: Model, sensors: bool) -> None:
        self.model, self.sensors = model, sensors
        self.x, self.f = list(model.rates), list(model.rates.values())
        self.n = len(self.x)
        self.a = sympy.Matrix(self.f).jacobian(self.x)
        self.jets = {u: [u] + [sympy.Dummy() for _ in range(self.n)] for u in model.inputs}
        self.first = (
            {name: sympy.Matrix([h]).jacobian(self.x).T for name, h in model.outputs.items()}
            if sensors else {str(u): sympy.Matrix(self.f).diff(u) for u in model.inputs})
        self.blocks = {name: [first] for name, first in self.first.items()}
        self.random = random.Random(1)
        self.point: dict[Expr, Any] = {}

    def value(self, expr: Expr, given: dict[Expr, Any], memo: dict[Expr, Any]) -> Any:
        if expr in given:
            return given[expr]
        if expr.is_Symbol:
            return self.point.setdefault(expr, mpmath.mpf(self.random.uniform(0.3, 1)))
        if expr.is_Rational:
            return mpmath.mpf(expr.p) / expr.q
        if expr not in memo:
            parts = [self.value(part, given, memo) for part in expr.args]
            memo[expr] = (
                mpmath.fsum(parts) if expr.is_Add else mpmath.fprod(parts) if expr.is_Mul
                else parts[0] ** parts[1] if expr.is_Pow else +mpmath.pi if expr == sympy.pi
                else getattr(mpmath, type(expr).__name__)(*parts))
        return memo[expr]

    def numbers(self, matrix: Expr, given: dict[Expr, Any]) -> Any:
        memo: dict[Expr, Any] = {}
        return mpmath.matrix([[self.value(e, given, memo) for e in row] for row in matrix.tolist()])

    def kalman(self, chosen: list[str], horizon: int) -> list[Column]:
        given = {name: self.value(sympy.sympify(value), {}, {})
                 for name, value in self.model.at.items()}
        a = self.numbers(self.a.T if self.sensors else self.a, given)
        return [list(a ** k * self.numbers(self.first[name], given))
                for name in chosen for k in range(horizon)]

    def rate_of(self, expr: Expr) -> Expr:
        pairs = [(TIME, 1), *zip(self.x, self.f)]
        pairs += [pair for jet in self.jets.values() for pair in zip(jet, jet[1:])]
        present = expr.free_symbols
        return sympy.Add(*(expr.diff(symbol) * rate for symbol, rate in pairs if symbol in present))

    def in_motion(self, chosen: list[str], horizon: int) -> list[Column]:
        held = [] if self.sensors else [u for u in self.jets if str(u) not in chosen]
        if self.model.is_discrete:
            return self.in_steps(chosen, horizon, held)
        for name in chosen:
            while len(blocks := self.blocks[name]) < horizon:
                rate = blocks[-1].applyfunc(self.rate_of)
                blocks.append(self.a.T * blocks[-1] + rate if self.sensors
                              else self.a * blocks[-1] - rate)
        given = {symbol: 0 for u in held for symbol in self.jets[u][1:]}
        return [list(self.numbers(block, given))
                for name in chosen for block in self.blocks[name][:horizon]]

    def in_steps(self, chosen: list[str], horizon: int, held: list[Expr]) -> list[Column]:
        steps: list[dict[Expr, Any]] = [{}]
        for k in range(1, horizon):
            steps.append(dict(zip(self.x, self.numbers(sympy.Matrix(self.f), steps[-1]))))
            steps[k].update({u: self.value(jet[k], {}, {})
                             for u, jet in self.jets.items() if u not in held})
        product, columns = mpmath.eye(self.n), []
        for given in steps if self.sensors else reversed(steps):
            columns += [list(product * self.numbers(self.first[name], given)) for name in chosen]
            product = product * self.numbers(self.a.T if self.sensors else self.a, given)
        return columns

    def covers(self, columns: list[Column], targets: list[int]) -> bool:
        if not self.sensors:
            return rank([column[i] for i in targets] for column in columns) == len(targets)
        units = [[mpmath.mpf(i == j) for j in range(self.n)] for i in targets]
        return rank(columns + units) == rank(columns)

    def works(self, chosen: list[str], guarantee: str, targets: Optional[list[int]] = None,
              horizon: Optional[int] = None) -> bool:
        matrices = [self.in_motion] if guarantee == "motion" else [self.kalman, self.in_motion]
        return all(self.covers(matrix(chosen, horizon or self.n), targets or list(range(self.n)))
                   for matrix in matrices)

    def ranks(self) -> tuple[int, int]:
        names = list(self.first)
        return rank(self.kalman(names, self.n)), rank(self.in_motion(names, self.n))
