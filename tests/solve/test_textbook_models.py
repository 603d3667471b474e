"""Models as textbooks print them. Each is written again for SymPy, whose ranks are the answer."""
import unittest

import sympy

from harness import ScratchTest
from lie import Judge, Model

# The text; then its inputs, its right-hand sides, its outputs and its operating point for SymPy.
MODELS = {
    "cart and pole": (
        r"""
        inputs: F
        \begin{align}
        (M+m)\ddot{x} + b\dot{x} + ml\ddot{\theta}\cos\theta - ml\dot{\theta}^2\sin\theta &= F \\
        (I+ml^2)\ddot{\theta} + mgl\sin\theta &= -ml\ddot{x}\cos\theta \\
        y &= \theta
        \end{align}
        at: \theta = \pi, \dot{\theta} = 0""",
        "F", "x: v; a: w; v: ((J+m*l**2)*(F-b*v+m*l*w**2*sin(a)) + m**2*l**2*g*sin(a)*cos(a))/D;"
        "w: -(m*l*cos(a)*(F-b*v+m*l*w**2*sin(a)) + (M+m)*m*g*l*sin(a))/D"
        .replace("D", "((M+m)*(J+m*l**2)-(m*l*cos(a))**2)"), "a", "a: pi; w: 0"),
    "DC motor": (
        r"""
        inputs: V
        J \ddot{\theta} + b \dot{\theta} = K i \\
        L \frac{di}{dt} + R i = V - K \dot{\theta} \\
        y = \dot{\theta}""",
        "V", "a: w; w: (K*i-b*w)/J; i: (V-R*i-K*w)/L", "w", ""),
    "RLC circuit": (
        r"""
        inputs: v_s
        v_s = v_R + v_L + v_C \\ v_R = R i \\ v_L = L \frac{di}{dt} \\
        i = C \frac{dv_C}{dt} \\ y = v_R""",
        "s", "i: (s-R*i-v)/L; v: i/C", "R*i", ""),
    "platoon": (
        r"""
        \ddot{p}_1 = u \\
        \ddot{p}_i = k_p (p_{i-1} - p_i - d) + k_v (\dot{p}_{i-1} - \dot{p}_i), \quad i = 2, 3 \\
        y = p_2 - p_3""",
        "u", "p1: v1; p2: v2; p3: v3; v1: u; v2: a*(p1-p2-d)+b*(v1-v2); v3: a*(p2-p3-d)+b*(v2-v3)",
        "p2-p3", ""),
    "reactor": (
        r"""
        inputs: T_c
        \frac{dC_A}{dt} = \frac{q}{V}(C_{Af} - C_A) - k_0 \exp\left(-\frac{E}{RT}\right) C_A \\
        \frac{dT}{dt} = \frac{q}{V}(T_f - T) + \frac{-\Delta H}{\rho C_p} k_0 e^{-E/(RT)} C_A
          + \frac{UA}{V \rho C_p}(T_c - T) \\
        E = 72750 \\ R = 8.314 \\ k_0 = 7.2 \times 10^{10} \\ y = T""",
        "u", "c: a*(f-c)-k*exp(-e/T)*c; T: a*(g-T)+h*k*exp(-e/T)*c+b*(u-T)", "T", ""),
    "chemostat": (
        r"""
        inputs: D
        \mu(S) = \frac{\mu_{max} S}{K_s + S} \\
        \dot{X} = (\mu(S) - D) X \\
        \dot{S} = D (S_{in} - S) - \frac{1}{Y} \mu(S) X \\ y = X
        at: S = S_{in} - X/Y""",
        "D", "X: (m*s/(K+s)-D)*X; s: D*(f-s)-m*s/(K+s)*X/Y", "X", "s: f-X/Y"),
    "SEIR": (
        r"""
        dS/dt = −βSI/N − uS
        dE/dt = βSI/N − σE
        dI/dt = σE − γI
        dR/dt = γI + uS
        N = S + E + I + R
        y = I""",
        "u", "s: -b*s*i/(s+e+i+r)-u*s; e: b*s*i/(s+e+i+r)-a*e; i: a*e-g*i; r: g*i+u*s", "i", ""),
    "Lorenz": (
        r"""
        outputs: z
        \dot{x} = \sigma (y - x) \\ \dot{y} = x (\rho - z) - y + u \\ \dot{z} = xy - \beta z
        at: x = 0, y = 0, z = 0""",
        "u", "x: s*(y-x); y: x*(r-z)-y+u; z: x*y-b*z", "z", "x: 0; y: 0; z: 0"),
    "rigid body": (
        r"""
        I_1 \dot\omega_1 = (I_2 - I_3)\omega_2\omega_3 + u_1 \\
        I_2 \dot\omega_2 = (I_3 - I_1)\omega_3\omega_1 + u_2 \\
        I_3 \dot\omega_3 = (I_1 - I_2)\omega_1\omega_2 \\ I_2 = I_1 \\ y = \omega_1""",
        "u1 u2", "p: ((a-c)*q*r+u1)/a; q: ((c-a)*r*p+u2)/a; r: 0", "p", ""),
    "unicycle": (
        r"""
        inputs: v, \omega
        \begin{bmatrix} \dot{x} \\ \dot{z} \\ \dot{\theta} \end{bmatrix} =
        \begin{bmatrix} \cos\theta & 0 \\ \sin\theta & 0 \\ 0 & 1 \end{bmatrix}
        \begin{bmatrix} v \\ \omega \end{bmatrix} \\ y = \sqrt{x^2 + z^2}
        at: v = 0""",
        "v w", "x: v*cos(a); z: v*sin(a); a: w", "sqrt(x**2+z**2)", "v: 0"),
    "ball and beam": (
        r"""
        inputs: \tau
        \left(\frac{J_b}{R^2} + M\right)\ddot{r} + M g \sin\theta - M r \dot{\theta}^2 = 0 \\
        (M r^2 + J)\ddot{\theta} + 2 M r \dot{r}\dot{\theta} + M g r \cos\theta = \tau \\ y = r""",
        "u", "r: v; a: w; v: M*(r*w**2-g*sin(a))/(b+M); w: (u-2*M*r*v*w-M*g*r*cos(a))/(M*r**2+J)",
        "r", ""),
    "satellite": (
        r"""
        \ddot{r} = r\dot{\theta}^2 - \frac{k}{r^2} + u_1 \\
        \ddot{\theta} = -\frac{2\dot{\theta}\dot{r}}{r} \\ y = r""",
        "u", "r: v; v: r*w**2-k/r**2+u; a: w; w: -2*w*v/r", "r", ""),
    "two pendulums on a cart": (
        r"""
        l_1 \ddot\theta_1 = g \theta_1 - u \\
        l_1 \ddot\theta_2 = g \theta_2 - u \\ y = \theta_1 + 2\theta_2""",
        "u", "a: v; b: w; v: (g*a-u)/l; w: (g*b-u)/l", "a+2*b", ""),
    "Kuramoto": (
        r"""
        \dot\theta_i = \omega_i + \frac{K}{N}\sum_{j=1}^{N} \sin(\theta_j - \theta_i)
          + b_i u, \qquad i = 1, \dots, N \\
        N = 3 \\ b_1 = 1 \\ b_2 = -1 \\ b_3 = 0 \\ y = \cos(\theta_1 - \theta_2)""",
        "u", "a: p+k*(sin(b-a)+sin(c-a))+u;"
        "b: q+k*(sin(a-b)+sin(c-b))-u; c: r+k*(sin(a-c)+sin(b-c))",
        "cos(a-b)", ""),
    "magnetic levitation": (
        r"""
        m\ddot{h} = mg - C\left(\frac{i}{h}\right)^2 \\
        L\frac{di}{dt} = -Ri + u \\ y = i""",
        "u", "h: v; v: g-C*(i/h)**2/m; i: (u-R*i)/L", "i", ""),
    "Leslie matrix": (
        r"""
        \begin{pmatrix} n_1(k+1) \\ n_2(k+1) \\ n_3(k+1) \end{pmatrix} =
        \begin{pmatrix} 0 & f_2 & 0 \\ s_1 & 0 & 0 \\ 0 & s_2 & 0 \end{pmatrix}
        \begin{pmatrix} n_1(k) \\ n_2(k) \\ n_3(k) \end{pmatrix} -
        \begin{pmatrix} 0 \\ 1 \\ 0 \end{pmatrix} u(k) \\ y(k) = n_3(k)""",
        "u", "a: f*b; b: s*a-u; c: r*b", "c", ""),
}


def parse(text):
    return sympy.parse_expr(text, global_dict={
        name: getattr(sympy, name) for name in "Symbol Integer sin cos exp sqrt pi".split()})


def parse_pairs(text):
    return {parse(name.strip()): parse(value) for name, _, value in (
        pair.partition(":") for pair in text.split(";") if pair)}


class Textbooks(ScratchTest):
    def test_ranks(self):
        for name, (text, inputs, rates, output, at) in MODELS.items():
            (self.folder / "model.tex").write_text(text + "\n")
            model = Model(parse_pairs(rates), list(map(parse, inputs.split())),
                          {"y": parse(output)}, parse_pairs(at), "(k+1)" in text)
            for sensors in (False, True):
                with self.subTest(name, sensors=sensors):
                    ranks = Judge(model, sensors).ranks()
                    got = self.cli_json("check", "model.tex", *["--sensors"][:sensors],
                                        status=int(min(ranks) < len(model.rates)))
                    self.assertEqual((got["states"], got["rank"], got["motion_rank"]),
                                     (len(model.rates), *ranks))


if __name__ == "__main__":
    unittest.main()
