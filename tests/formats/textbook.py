"""Models in the notation of textbooks. Each has its text, its number of states, and its equations
in Python, where D("x") is the derivative or the next value of x."""

BOOKS = {
    "cart and pole": (
        r"""
\begin{align}
(M + m)\ddot{x} + b\dot{x} + ml\ddot{\theta}\cos\theta - ml\dot{\theta}^2\sin\theta &= F \\
(I + ml^2)\ddot{\theta} + mgl\sin\theta &= -ml\ddot{x}\cos\theta
\end{align}""", 4,
        '(M + m)*D("xʹ") + b*xʹ + m*l*D("θʹ")*cos(θ) - m*l*θʹ**2*sin(θ) = F; '
        '(I + m*l*l)*D("θʹ") + m*g*l*sin(θ) = -m*l*D("xʹ")*cos(θ)'),
    "cart and pole, from a PDF": (
        """
(𝑀 + 𝑚)𝑥̈ + 𝑚 𝑙 𝜃̈ cos 𝜃 − 𝑚 𝑙 𝜃̇² sin 𝜃 = 𝑢  (3.16)
𝑙𝜃̈ + 𝑥̈ cos 𝜃 = 𝑔 sin 𝜃  (3.17)""", 4,
        '(M + m)*D("xʹ") + m*l*D("θʹ")*cos(θ) - m*l*θʹ**2*sin(θ) = u; '
        'l*D("θʹ") + D("xʹ")*cos(θ) = g*sin(θ)'),
    "platoon": (
        r"""
\begin{align*}
\dot{p}_1 &= v_1, \qquad m_1 \dot{v}_1 = u \\
\dot{p}_i &= v_i, \\
m_i\dot{v}_i &= k(p_{i-1} - p_i - d) + c(v_{i-1} - v_i), \quad i = 2, \ldots, N
\end{align*}
with $N = 4$ vehicles.""", 8,
        'm1*D("v1") = u; D("p3") = v3; m4*D("v4") = k*(p3 - p4 - d) + c*(v3 - v4)'),
    "a chain in a loop": (
        """
N = 3
x(0) = 1
for i = 1..N
  dx(i)/dt = k(i)*(x(i+1) - x(i))/i
end
x_4 = u""", 3, 'D("x2") = k2*(x3 - x2)/2; D("x3") = k3*(u - x3)/3'),
    "RLC": (
        r"""
% inputs: V
$$v_R + v_L + v_C = V$$
$$v_R = Ri, \quad v_L = L\frac{di}{dt}, \quad i = C\frac{dv_C}{dt}$$""", 2,
        'R*i + L*D("i") + v_C = V; C*D("v_C") = i'),
    "CSTR": (
        r"""
\frac{dC_A}{dt} = \frac{q}{V}(C_{Af} - C_A) - k_0 e^{-E/RT} C_A \\
\frac{dT}{dt} = \frac{q}{V}(T_f - T) + \frac{(-\Delta H)}{\rho C_p} k_0
  \exp\left(-\frac{E}{RT}\right) C_A + \frac{UA}{V\rho C_p}(T_c - T)""", 2,
        'D("C_A") = q/V*(C_Af - C_A) - k0*exp(-E/(R*T))*C_A; D("T") = q/V*(T_f - T) '
        '- ΔH/(ρ*C_p)*k0*exp(-E/(R*T))*C_A + U*A/(V*ρ*C_p)*(T_c - T)'),
    "two-link arm": (
        r"""
% inputs: \tau
\[ M(q)\ddot{q} + C(q,\dot{q})\dot{q} + g(q) = \tau \]
\[ M(q) = \begin{bmatrix} a + 2b\cos q_2 & c + b\cos q_2 \\ c + b\cos q_2 & c \end{bmatrix},
\quad C(q,\dot q) = \begin{bmatrix} -h\dot{q}_2 & -h(\dot{q}_1 + \dot{q}_2) \\
h\dot{q}_1 & 0 \end{bmatrix} \]
\[ g(q) = \begin{pmatrix} w_1\cos q_1 + w_2\cos(q_1 + q_2) \\ w_2\cos(q_1+q_2) \end{pmatrix} \]
where $h = b \sin q_2$.""", 4,
        '(c + b*cos(q2))*D("q1ʹ") + c*D("q2ʹ") + b*sin(q2)*q1ʹ**2 + w2*cos(q1 + q2) = τ2; '
        '(a + 2*b*cos(q2))*D("q1ʹ") + (c + b*cos(q2))*D("q2ʹ") - b*sin(q2)*q2ʹ*(2*q1ʹ + q2ʹ) '
        '+ w1*cos(q1) + w2*cos(q1 + q2) = τ1'),
    "DC motor": (
        r"""
\begin{equation}
\frac{d}{dt}\left[\begin{array}{c} \dot{\theta} \\ i \end{array}\right] =
\left[\begin{array}{cc} -\frac{b}{J} & \frac{K}{J} \\ -\frac{K}{L} & -\frac{R}{L}
\end{array}\right] \left[\begin{array}{c} \dot{\theta} \\ i \end{array}\right] +
\left[\begin{array}{c} 0 \\ \frac{1}{L} \end{array}\right] V
\end{equation}""", 3, 'J*D("θʹ") + b*θʹ = K*i; L*D("i") + R*i = V - K*θʹ'),
    "quarter car": (
        r"""
m_s\ddot{z}_s = -k_s(z_s - z_u) - c_s(\dot{z}_s - \dot{z}_u) + u \\
m_u\ddot{z}_u = k_s(z_s - z_u) + c_s(\dot{z}_s - \dot{z}_u) - k_t(z_u - z_r) - u""", 4,
        'm_u*D("z_uʹ") = k_s*(z_s - z_u) + c_s*(z_sʹ - z_uʹ) - k_t*(z_u - z_r) - u'),
    "Lorenz": (
        r"""
\begin{cases} \dot x = \sigma(y - x), \\ \dot y = x(\rho - z) - y, \\ \dot z = xy - \beta z.
\end{cases}""", 3, 'D("x") = σ*(y - x); D("y") = x*(ρ - z) - y; D("z") = x*y - β*z'),
    "Lorenz, from a PDF": (
        "ẋ = σ(y − x)\nẏ = rx − y − xz\nż = xy − bz", 3,
        'D("x") = σ*(y - x); D("y") = r*x - y - x*z; D("z") = x*y - b*z'),
    "SEIR, in Markdown": (
        r"""---
title: "An epidemic = a model"
---
# The SEIR model

![compartments](img/seir.png?raw=true) See [the notes](https://example.org/?a=b).

```math
\begin{aligned}
\frac{\mathrm{d}S}{\mathrm{d}t} &= \mu N - \mu S - \frac{\beta I S}{N} \\
\frac{\mathrm{d}E}{\mathrm{d}t} &= \frac{\beta I S}{N} - (\mu + a) E \\
\frac{\mathrm{d}I}{\mathrm{d}t} &= a E - (\gamma + \mu) I \\
\frac{\mathrm{d}R}{\mathrm{d}t} &= \gamma I - \mu R
\end{aligned}
```
- **Total:** $N = S + E + I + R$, where S = susceptible people.
- We take a = 0.25 for the incubation.

| name | meaning |
| --- | --- |
| $\beta$ | contacts, in 1/day |""", 4,
        'D("E") = β*I*S/(S + E + I + R) - (μ + 0.25)*E; D("R") = γ*I - μ*R'),
    "swing, in an article": (
        r"""\documentclass[a4paper]{article}
\usepackage[margin=1in]{geometry}
\newcommand{\R}{\mathbb{R}}
\begin{document}
\section{Model}
Each machine \(i\) obeys~\cite{book}
\begin{equation}\label{eq:swing}
  M_i \ddot{\delta}_i + D_i \dot{\delta}_i = P_{mi}
   - \sum_{j \neq i} B_{ij} \sin(\delta_i - \delta_j), \quad i \in \{1, 2, 3\}.
\end{equation}
% $M_1 = 0$
\begin{figure}[h]\includegraphics[width=3cm]{grid}\end{figure}
\end{document}""", 6,
        'M2*D("δ2ʹ") + D2*δ2ʹ = P_m2 - B21*sin(δ2 - δ1) - B23*sin(δ2 - δ3); '
        'M1*D("δ1ʹ") + D1*δ1ʹ = P_m1 - B12*sin(δ1 - δ2) - B13*sin(δ1 - δ3)'),
    "generator": (
        r"""
\dot{\delta} = \omega - \omega_0 \\
2H\dot{\omega} = P_m - \frac{E'_q V}{X'_d}\sin\delta \\
T'_{d0}\dot{E}'_q = u - E'_q - (X_d - X_d^{\prime}) I_d""", 3,
        '2*H*D("ω") = P_m - E_qʹ*V/X_dʹ*sin(δ); T_d0ʹ*D("E_qʹ") = u - E_qʹ - (X_d - X_dʹ)*I_d'),
    "Hodgkin and Huxley": (
        r"""
I = C_m\frac{dV}{dt} + g_K n^4 (V - V_K) + g_{Na} m^3 h (V - V_{Na}) + g_l(V - V_l) \\
\frac{dn}{dt} = \alpha_n(V)(1 - n) - \beta_n(V) n \\
\frac{dm}{dt} = \alpha_m(1 - m) - \beta_m m \\
\frac{dh}{dt} = \alpha_h(V)(1 - h) - \beta_h(V) h \\
\alpha_n(V) = \frac{0.01(10 - V)}{\exp\big(\frac{10 - V}{10}\big) - 1} \qquad
\beta_n(V) = 0.125\exp\bigg(-\frac{V}{80}\bigg) \\
\alpha_m = 0.1\frac{25 - V}{e^{(25 - V)/10} - 1}, \quad \beta_m = 4e^{-V/18}""", 4,
        'I = C_m*D("V") + g_K*n**4*(V - V_K) + g_Na*m**3*h*(V - V_Na) + g_l*(V - V_l); '
        'D("n") = 0.01*(10 - V)/(exp(1 - V/10) - 1)*(1 - n) - 0.125*exp(-V/80)*n; '
        'D("m") = 0.1*(25 - V)/(exp(2.5 - V/10) - 1)*(1 - m) - 4*exp(-V/18)*m'),
    "state space": (
        r"""
\dot{\mathbf{x}}(t) = \mathbf{A}\mathbf{x}(t) + \mathbf{B}\mathbf{u}(t), \quad
\mathbf{y}(t) = \mathbf{C}\mathbf{x}(t) \\
\mathbf{A} = \begin{bmatrix} 0 & 1 \\ -a & -b \\ \end{bmatrix}, \quad
\mathbf{B} = \begin{bmatrix} 1 & 0 \\ c & 2 \end{bmatrix}, \quad
\mathbf{C} = \begin{bmatrix} 1 & 0 \\ 3 & 1 \end{bmatrix}""", 2,
        'D("x2") = -a*x1 - b*x2 + c*u1 + 2*u2; D("y2") = 3*x1 + x2'),
    "sampled, with named states": (
        """
x(k+1) = A x(k) + B u(k)
x = [p; v]
A = [1 T
     0 1]
B = [T^2/2; T]""", 2, 'D("p") = p + T*v + T*T/2*u; D("v") = v + T*u'),
    "mass matrix": (
        r"""
\begin{bmatrix} m_1 & a \\ a & m_2 \end{bmatrix}
\begin{Bmatrix} \ddot{x}_1 \\ \ddot{x}_2 \end{Bmatrix} +
\begin{bmatrix} k_1 + k_2 & -k_2 \\ -k_2 & k_2 \end{bmatrix}
\begin{Bmatrix} x_1 \\ x_2 \end{Bmatrix} = \begin{Bmatrix} 0 \\ u \end{Bmatrix}""", 4,
        'm1*D("x1ʹ") + a*D("x2ʹ") + (k1 + k2)*x1 = k2*x2; '
        'a*D("x1ʹ") + m2*D("x2ʹ") + k2*(x2 - x1) = u'),
    "Kuramoto": (
        r"""
\frac{d\theta_i}{dt} = \omega_i + \frac{K}{N}\sum_{j=1}^{N}\sin(\theta_j - \theta_i),
\qquad i = 1 \ldots N \\ N = 3""", 3, 'D("θ3") = ω3 + K/3*(sin(θ1 - θ3) + sin(θ2 - θ3))'),
    "van der Pol": (
        r"{d^2x \over dt^2} - \mu(1 - x^2){dx \over dt} + x = 0", 2,
        'D("xʹ") = μ*(1 - x*x)*xʹ - x'),
    "tank with a changing volume": (
        r"""
states: c
\frac{dV}{dt} = q_1 - q_2 \\
\frac{d(Vc)}{dt} = q_1 c_1 - q_2 c""", 2, 'D("V") = q1 - q2; V*D("c") = q1*(c1 - c)'),
    "two tanks, from a PDF": (
        """
𝐴₁ 𝑑ℎ₁/𝑑𝑡 = 𝑢 − 𝑘√(ℎ₁ − ℎ₂ + 1)
𝐴₂ 𝑑ℎ₂/𝑑𝑡 = 𝑘√(ℎ₁ − ℎ₂ + 1) − 𝑎√ℎ₂""", 2, 'A2*D("h2") = k*sqrt(h1 - h2 + 1) - a*sqrt(h2)'),
    "ball and beam": (
        r"""
0 = \left(\frac{J}{R^2} + m\right)\ddot{r} + mg\sin\alpha - mr\dot{\alpha}^2 \\
\ddot\alpha = u""", 4, '(J/R**2 + m)*D("rʹ") + m*g*sin(α) = m*r*αʹ**2'),
    "a bridge of resistors": (
        """
inputs: V
unknowns: i1, i2
V = R1*i1 + R3*(i1 - i2)
0 = R3*(i2 - i1) + R2*i2 + v
C*v' = i2""", 1, 'C*D("v")*(R2 + R1*R3/(R1 + R3)) = V*R3/(R1 + R3) - v'),
}
