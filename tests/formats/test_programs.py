"""Random programs, whose Jacobians are compared with those of really running them.

REINS_TEST_PROGRAMS sets how many there are in each language.
"""
import os
import random
import re
import shutil
import subprocess
import unittest

import numpy as np
from harness import PROGRAMS, ScratchTest

COUNT = int(os.environ.get("REINS_TEST_PROGRAMS", "120"))
STEP = 1e-6

# A grammar: <s> is a scalar, <v> a vector of 3, <m> a 3 × 3 matrix, <c> a condition, <i> an index,
# and a capital is a variable of that kind. <do> is a statement, and <body> some in a block.
COMMON = {
    "S": ["a", "b", "c"],
    "V": ["p", "q"],
    "n": ["0.3", "2", "1.25", "7e-1", "gain"],
}
PYTHON = COMMON | {
    "i": ["0", "1", "2", "-1", "k", "k - 1", "len(p) - 2"],
    "s": ["<S>", "<n>", "x[<i>]", "x[3 + k]", "u[0]", "u[1]", "<V>[<i>]", "M[<i>, <i>]",
          "M[1][<i>]",
          "table['m']", "part.mass", "cells[<i>]", None,
          "(<s> + <s>)", "<s> - <s> * <s>", "<s> / (2 + np.cos(<s>))", "-np.sin(<s>)**2",
          "2**-math.tanh(<s>)", "(<s> if <c> else <s>)", "max(<s>, 0.21)",
          "min(<s>, <s> + 0.13, 3)",
          "np.sum(<v>)", "(<v>) @ (<v>)", "np.linalg.norm(<v> + 0.37)", "(<v>).max()", "M.mean()",
          "np.trace(<m>)", "np.linalg.det(<m>)", "sum(e * j for j, e in enumerate(<v>) if j != 1)",
          "helper(<s>, scale=<s>)", "helper(*(<v>)[:2])", "part.force(<s>)", "part.weight",
          "first_above(<v>)", "shift(<s>)", "(lambda z, w=<s>: z * w)(<s>)", "(<c>) * <s>",
          "abs(<s> + 0.11 + 1j * <s>)", "((<s> + 2j) * np.exp(1j * np.sin(<s>))).imag",
          "np.arctan2(0.17 + <s>, 2 + np.sin(<s>))", "np.polyval([1, <s>, 2], <s>)"],
    "v": ["<V>", "x[:3]", "x[3:]", "x[::2]", "x[::-2]", "x[[0, 4, 1]]", "M[<i>]", "M[:, <i>]",
          "x.reshape(3, 2)[:, 1]", "x.reshape((2, -1), order='F')[0]", "x[mask]", None,
          "np.array([<s>, <s>, <s>])", "(<v> + <v>)", "<s> * <v>", "np.tanh(<v>) * <v>",
          "(<m>) @ (<v>)", "np.dot(<v>, <m>)", "np.cross(<v>, <v>)", "np.roll(<v>, <i>)",
          "np.linalg.solve(4 * np.eye(3) + np.sin(<m>), <v>)", "np.cumsum(<v>)", "np.diag(<m>) + 0",
          "np.where(<v> > 0.23, <v>, <s>)", "np.clip(<v>, 0.19, 0.83)", "(<m>).sum(axis=1)",
          "np.concatenate([(<v>)[1:], [<s>]])", "np.r_[<s>, np.diff(<v>)]", "np.append(u, <s>)",
          "np.array([e * f for e, f in zip(<v>, reversed(<v>))])", "np.maximum(<v>, 0.29)",
          "np.split(x, 2)[1]", "(<m>).ravel()[2:5]", "np.tile(u, 2)[1:]"],
    "m": ["M", "M.T", "np.eye(3, k=1)", None, "np.outer(<v>, <v>)", "(<m> - <m> @ M)",
          "np.diag(<v>)", "(<v>)[:, None] * <v>", "np.vstack([<v>, <v>, <v>])", "np.triu(<m>)",
          "np.column_stack((<v>, <v>, <v>))", "np.linalg.inv(4 * np.eye(3) + np.cos(<m>))",
          "np.block([[M[:2, :2], u[:, None]], [<v>]])", "np.kron(<m>, [[1, 2]])[:, 1:4]",
          "M[np.ix_([2, 0, 1], [1, 1, 0])]"],
    "c": ["<s> > 0.417", "k == 1", None, "0.313 < <s> <= 0.871", "(<c> and <c>)",
          "(<c> or not <c>)",
          "np.any(<v> > 0.731)"],
    "do": ["<S> = np.sin(<s>)", "<V> = np.sin(<v>)", "M = np.sin(<m>)", "<V>[<i>] = np.sin(<s>)",
           "<V>[1:] += np.sin(<v>)[:2]", "M[<i>] *= np.cos(<s>)", "M[:, <i>] = np.sin(<v>)",
           "a, b = b, np.sin(<s>)", "a, *rest = <v>; b = rest[1]", "<V> -= np.sin(<v>)",
           "view = <V>[::-1]; view[0] = np.sin(<s>)", "view = M.T[1]; view *= 0.5",
           "view = <V>.copy(); view[0] = 9", "view = <V>[[0, 1]]; view[0] = 9", "bump(<V>, <s>)",
           "table['m'] = np.sin(<s>)", "part.mass += np.sin(<s>)", "cells[<i>] = np.sin(<s>)",
           "<V>[<V> > 0.533] = 0.1", "<V>[[2, 0]] = u", "count(<s>)", None,
           "if <c>:<body>", "if <c>:<body>\nelif <c>:<body>\nelse:<body>",
           "for k in range(3):<body>\nk = 1",
           "for k in (2, 0):\n if <c>: continue\n <S> += np.sin(<s>)\n if <c>: break\n"
           " <V>[k] = np.sin(<s>)\nk = 1",
           "j = 0\nwhile j < 2:\n j += 1\n <V>[j] += np.sin(<s>)",
           "if <c>: return np.concatenate((<v>, <v>))", "if <s> > 1e9: raise ValueError('far')"],
    "program": ["""\
import math
import numpy as np
gain = 0.6
mask = np.array([True, False, True, True, False, False])
class Part:
 def __init__(self, mass):
  self.mass = mass
 def force(self, z):
  return self.mass * z
 @property
 def weight(self):
  return 3 * self.mass
def helper(z, scale=2):
 return np.sin(z) * scale
def first_above(values):
 for value in values:
  if value > 0.619:
   return value
 return -values[0]
def bump(values, z):
 values[1] += np.sin(z)
def rhs(t, x, u):
 (x0, x1, x2, x3, x4, x5), (u0, u1) = x, u
 a, b, c, k = x[0] * 1.1, x[1] - u[0], 0.5, 1
 p, q, M = x[:3] * 0.9, x[3:] + 0.05, np.outer(x[:3], x[3:])
 table, part, cells = {'m': x[2]}, Part(x[4]), [x[5], 1, u[1]]
 def shift(z):
  return z + a
 def count(z):
  nonlocal c
  c = c + np.sin(z)<body><body>
 return np.hstack([p + M @ [a, b, c], q + <v>])
def simulate():
 solve_ivp(rhs, (0, 1), np.ones(6), args=(np.zeros(2),))
"""],
}
MATLAB = COMMON | {
    "i": ["1", "2", "3", "end", "k", "end - 1", "4 - k"],
    "s": ["<S>", "<n>", "x(<i>)", "x(3 + k)", "u(1)", "u(2)", "<V>(<i>)", "M(<i>, <i>)", "M(k + 4)",
          "part.mass", "part.list(<i>)", "cells{<i>}", "many(2).w", "shared", None,
          "(<s> + <s>)", "<s> - <s>*<s>", "<s>/(2 + cos(<s>))", "-sin(<s>)^2", "2^-tanh(<s>)",
          "max(<s>, 0.21)", "min([<s>, 0.13 + <s>, 3])", "sum(<v>)", "(<v>)'*(<v>)",
          "norm(<v> + 0.37)", "mean(M(:))", "trace(<m>)", "det(<m>)", "dot(<v>, <v>)",
          "helper(<s>)", "helper(<s>, <s>)", "helper(cells{1:2})", "first_above(<v>)",
          "frozen(<s>)",
          "feval(@(z) z*a, <s>)", "(<c>)*<s>", "abs(<s> + 0.11 + 1i*<s>)", "sum([a -b, c - 1 +2])",
          "imag(((<s> + 2i)*exp(1i*sin(<s>)))')", "polyval([1, <s>, 2], <s>)", "numel(<v>)"],
    "v": ["<V>", "x(1:3)", "x(4:end)", "x(1:2:end)", "x(end:-2:1)", "x([1 5 2])", "M(<i>, :)'",
          "M(:, <i>)", "x(mask)", "M(2:4)'", None,
          "[<s>; <s>; <s>]", "[<s>, <s>, <s>].'", "(<v> + <v>)", "(<s>)*<v>", "tanh(<v>).*(<v>)",
          "(<m>)*(<v>)", "cross(<v>, <v>)", "circshift(<v>, k)", "((4*eye(3) + sin(<m>))\\(<v>))",
          "((<v>)'/(4*eye(3) + sin(<m>)))'", "cumsum(<v>)", "diag(<m>)", "sum(<m>, 2)", "sum(<m>)'",
          "[<s>; diff(<v>)]", "[u; <s>]", "min(max(<v>, 0.19), 0.83)", "flipud(<v>)",
          "arrayfun(@(e) e^2 + b, <v>)", "reshape(x, 3, [])*u", "(<v> > 0.23).*(<v>)",
          "((<v>)'.^2')"],
    "m": ["M", "M'", "diag([1 2], 1)", None, "((<v>)*(<v>)')", "(<m> - <m>*M)", "diag(<v>)",
          "(<v> - (<v>)')", "[<v>, <v>, <v>]", "tril(<m>)", "inv(4*eye(3) + cos(<m>))", "M^2",
          "[M(1:2, 1:2), u; (<v>)']", "blkdiag(<s>, u*u')", "repmat(<v>, 1, 3)",
          "kron(<v>, [1 2 3])", "M([3 1 2], [2 2 1])", "reshape([x; <v>], 3, 3)"],
    "c": ["<s> > 0.417", "k == 1", None, "(<c> && <c>)", "(<c> || ~(<c>))", "any(<v> > 0.731)"],
    "do": ["<S> = sin(<s>);", "<V> = sin(<v>);", "M = sin(<m>);", "<V>(<i>) = sin(<s>);",
           "<V>(2:3) = u*sin(<s>);", "M(<i>, :) = sin(<v>);", "M(:, <i>) = cos(<s>);",
           "[a, b] = deal(b, sin(<s>));", "[~, c] = pair(<s>);", "copy = <V>; copy(1) = 9;",
           "copy = p; p(2) = sin(<s>); q = copy;",
           "copy = part; part.list(2) = sin(<s>); a = copy.list(2);",
           "part.mass = sin(<s>);", "cells{<i>} = sin(<s>);", "many(2).w = sin(<s>);",
           "grown = []; grown(3) = sin(<s>); grown(end + 1) = a; grown(1) = []; <V> = grown';",
           "<V>(<V> > 0.533) = 0.1;",
           "count(<s>);", "copy = num2cell(sin(<v>)); [a, b, c] = copy{:};", None,
           "if <c><body>\nend", "if <c><body>\nelseif <c><body>\nelse<body>\nend",
           "for k = 1:3<body>\nend\nk = 1;", "for column = M<body>\n a = a + column(2);\nend",
           "for k = [3 1]\n if <c>, continue, end\n a = a + sin(<s>);\n if <c>, break, end\n"
           " <V>(k) = sin(<s>);\nend\nk = 1;",
           "j = 0;\nwhile j < 2\n j = j + 1; <V>(j) = sin(<s>);\nend",
           "switch k + (<c>)\ncase 1<body>\ncase {2, 4}<body>\notherwise<body>\nend",
           "if <c>, dx = [<v>; <v>]; return, end", "if <s> > 1e9, error('far'); end"],
    "program": ["""\
function dx = rhs(t, x, u)
 global shared
 x1 = x(1); x2 = x(2); x3 = x(3); x4 = x(4); x5 = x(5); x6 = x(6); u1 = u(1); u2 = u(2);
 shared = x6; gain = 0.6; mask = logical([1 0 1 1 0 0]);
 a = x(1)*1.1; b = x(2) - u(1); c = 0.5; k = 1;
 p = x(1:3)*0.9; q = x(4:6) + 0.05; M = x(1:3)*x(4:6)';
 part = struct('mass', x(5), 'list', x(2:4)); cells = {x(6), 1, u(2)}; many(2).w = x(3);
 frozen = @(z) z + a;<body><body>
 dx = [p + M*[a; b; c]; q + <v>];
end
function y = helper(z, scale)
 if nargin < 2, scale = 2; end
 y = sin(z)*scale;
end
function [y, z] = pair(y)
 z = cos(y);
end
function found = first_above(values)
 for found = values'
  if found > 0.619, return, end
 end
 found = -values(1);
end
function count(z)
 global shared
 shared = shared + sin(z);
end
function simulate()
 ode45(@(t, x) rhs(t, x, [0; 0]), [0 1], ones(6, 1));
end
"""],
}


def expand(grammar, symbol, rng, depth=0):
    """The rules after a None nest, so they grow rarer with the depth."""
    if symbol == "body":
        lines = "\n".join(expand(grammar, "do", rng, depth) for _ in range(rng.randint(1, 3)))
        return ("\n" + lines).replace("\n", "\n ")
    rules = grammar[symbol]
    if None in rules and rng.random() < depth / 4:
        rules = rules[:rules.index(None)]
    return re.sub(r"<(\w+)>", lambda part: expand(grammar, part[1], rng, depth + 1),
                  rng.choice([rule for rule in rules if rule]))


def make_case(grammar, seed):
    rng = random.Random(seed)
    return expand(grammar, "program", rng), np.array([round(rng.random(), 6) for _ in range(8)])


class Programs(ScratchTest):
    def list_entries(self, text):
        (self.folder / "model.txt").write_text(text)
        done = subprocess.run(
            [PROGRAMS.parent / "tests/formats/print-jacobian", self.folder / "model.txt"],
            capture_output=True, text=True, check=False)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
        return [line.split("\t") for line in done.stdout.splitlines()]

    def compare(self, text, point, expected, first):
        """The operating point decides each branch."""
        names = [f"x{i + first}" for i in range(6)] + [f"u{i + first}" for i in range(2)]
        values = ", ".join(f"{name} = {value:.6f}" for name, value in zip(names, point))
        found = np.zeros((6, 8))
        for head, tail, value in self.list_entries(f"{text}{'#%'[first]} at: {values}\n"):
            if tail:
                found[names.index(head), names.index(tail)] = float(value)
        np.testing.assert_allclose(found, expected, rtol=1e-5, atol=1e-6)
        # With no operating point, it has the arcs of every arm.
        general = {(head, tail) for head, tail, _ in self.list_entries(text)}
        self.assertLessEqual({(names[i], names[j]) for i, j in np.argwhere(abs(expected) > 1e-6)},
                             general)

    def test_python(self):
        for seed in range(COUNT):
            text, point = make_case(PYTHON, seed)
            module = {}
            exec(text, module)
            expected = [np.subtract(*(module["rhs"](0, *np.split(point + sign * step, [6]))
                                      for sign in (1, -1))) for step in STEP * np.eye(8)]
            with self.subTest(seed=seed):
                self.compare(text, point, np.transpose(expected) / (2 * STEP), 0)

    @unittest.skipUnless(shutil.which("octave-cli"), "Octave is not installed")
    def test_matlab(self):
        cases = [make_case(MATLAB, seed) for seed in range(COUNT)]
        for seed, (text, _) in enumerate(cases):
            (self.folder / f"rhs{seed}.m").write_text(text.replace("rhs(", f"rhs{seed}("))
        np.savetxt(self.folder / "points.txt", [point for _, point in cases])
        script = f"""
            points = load('points.txt');
            for seed = 0:{COUNT - 1}
              f = @(z) feval(sprintf('rhs%d', seed), 0, z(1:6), z(7:8));
              for step = {STEP}*full(eye(8))
                printf('%.17g ', f(points(seed + 1, :)' + step) - f(points(seed + 1, :)' - step));
              end
            end"""
        done = subprocess.run(["octave-cli", "--norc", "--no-history", "--eval", script],
                              cwd=self.folder, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)
        changes = np.array(done.stdout.split(), dtype=float).reshape(COUNT, 8, 6)
        for seed, (text, point) in enumerate(cases):
            with self.subTest(seed=seed):
                self.compare(text, point, changes[seed].T / (2 * STEP), 1)


if __name__ == "__main__":
    unittest.main()
