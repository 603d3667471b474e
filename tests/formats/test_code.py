"""Models in MATLAB and Python, as people write them."""
import unittest

from reading import ReadingTest, drivers_of, unindent

# Each model is a text and what drives each state and output, worked out by hand.
MODELS = {
    "joined lists": ("def f(t, x):\n    return [x[1], -x[0]] + [u]", "x0: x1; x1: x0; x2: u"),
    "anonymous function": ("""
        mu = 2;
        f = @(t,x) [x(2); mu*(1 - x(1)^2)*x(2) - x(1) + u(t)];
        [t, x] = ode45(f, [0 20], [2 0]);
        for k = 1:2, plot(t, x(:,k)'); end
        """, "x1: x2; x2: x1 x2 u"),
    "script with local functions": ("""
        % inputs: Q
        [t, y] = ode15s(@(t,y) plant(t, y, p), [0 1], y0);
        function r = rate(c, T)
          r = k0*c*exp(-E/T);
        end
        function [dy, y1] = plant(~, y, p)
          %{
          dy(3) = y(1)
          %}
          C = y(1); T = y(2); Tj = y(3);
          Q = p.Q;
          dy = [-rate(C, T) ...
                  + p.q*(1 - C)
                rate(C, T) - (T - Tj)
                T + Q];
          y1 = Tj;
        end
        """, "C: C T; T: C T Tj; Tj: T Q; y1: Tj"),
    "row with spaces": ("function d = f(t, x, u)\nA = [2 3];\nd = [x(2) -x(1)/A(1) u(2) - x(3)]';",
                        "x1: x2; x2: x1; x3: x3 u2"),
    "slices": ("""
        function dx = f(t, x, u)
        dx = zeros(size(x));
        v = x(3:4);
        dx(1:2) = v;
        dx(3:4, 1) = -c.*v + [0; 1]*u;
        """, "x1: x3; x2: x4; x3: x3; x4: x4 u"),
    "statements alone": ("dx(1) = x(2);\ndx(2) = -sin(x(1)) + u;", "x1: x2; x2: x1 u"),
    "one state": ("function dydt = f(t,y)\ndydt = r*y*(1 - y/K) - u;\nend", "y: y u"),
    "odeint": ('''
        import numpy as np
        # outputs: level
        def inflow(t):
            if t > 5:
                return 1.0
            return 0.0

        def model(z: np.ndarray, time_s: float, k=1.0) -> list:
            """dz[1] = z[1]

            Inputs: z, t
            """
            x1, x2 = z[0], z[1]
            u = inflow(time_s)
            dz = np.zeros_like(z)
            dz[0] = u - k * np.sqrt(x1)
            dz[1] = (k * x1 ** 0.5
                     - params["c"])
            dz[1] -= \\
                z[2]
            level = 2 * x2
            return dz

        for k in range(3):
            sol = odeint(model, [0, 0, 0], ts, args=(k,))
        ''', "x1: x1 u; x2: x1 z2; z2:; level: x2"),
    "lambda": ("solve_ivp(lambda t, y: (y[1], -y[0] + u), (0, 1), [1, 0])", "y0: y1; y1: y0 u"),
    "method": ("""
        class Car:
            def dynamics(self, t, s, u):
                x, y, psi, v = s
                a, delta = u
                turn = lambda angle: v * math.tan(angle) / self.L
                return np.array([v * np.cos(psi), v * np.sin(psi), turn(delta), a], dtype=float)
        """, "x: psi v; y: psi v; psi: v delta; v: a"),
}

# The text, the line and the cause.
REFUSALS = [
    ("for i = 1:3\n  dx(i) = -x(i);\nend", 1, "loop"),
    ("function dx = f(t,x)\ndx = zeros(3,1);\nfor i = 1:3\n dx(i) = x(i);\nend", 3, "loop"),
    ("function dx = f(t,x)\nif x(1) > 0\n dx = 1;\nend", 2, "branch"),
    ("function dx = f(t,x,u)\n\ndx = A*x + B*u;", 3, "matrix product"),
    ("function dx = f(t,x)\nM = [1 2; 3 4];\ndx = M\\[x(2); x(1)];", 3, "matrix product"),
    ("function dx = f(t,x)\ns = sum(x);\ndx = [s; x(2)];", 2, "whole vector"),
    ("function dx = f(t,x)\ndx = [x(2); x(3)];", 2, "derivative of “x3”"),
    ("def f(t, x):\n    return M @ x", 2, "matrix product"),
    ("def f(t, x):\n    return [-v for v in x]", 2, "loop"),
    ("def f(t, x):\n    a = x[0] if t else 0\n    return [a]", 2, "branch"),
    ("def f(t, x):\n    return [x[i], 1]", 2, "which element"),
    ("def f(t, x):\n    return [f(t, x)]", 2, "nested too deeply"),
]


class Code(ReadingTest):
    def test_models(self):
        for title, (text, expected) in MODELS.items():
            with self.subTest(title):
                rows = (row.partition(":") for row in expected.split("; "))
                self.assertEqual(drivers_of(self.read_text("model.txt", unindent(text))),
                                 {head: set(tails.split()) for head, _, tails in rows})

    def test_refusals_name_the_line(self):
        for text, line, cause in REFUSALS:
            with self.subTest(text):
                self.assertRegex(self.refusal_of_text("model.txt", text), f"txt:{line}: .*{cause}")

    def test_matrices_beside_a_function(self):
        script = "A = [0 1; 0 0];\nB = [0 1]';\nC = B';\nf = @(t,x) [x(1); x(2); x(1)];\n"
        self.assertEqual(len(self.read_text("plant.m", script)["states"]), 2)
        self.assertEqual(len(self.read("plant.m", "--as", "equations")["states"]), 3)


if __name__ == "__main__":
    unittest.main()
