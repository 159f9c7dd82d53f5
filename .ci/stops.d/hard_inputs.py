"""Hard inputs by the path that they load. A group has the ways in which it is asked, and its inputs."""


def joined(separator, part, count):
    return separator.join(part.replace("#", str(i)) for i in range(1, count + 1))


def total(part, count):
    return "(" + joined(" + ", part, count) + ")"


def product(part, count):
    return "(" + joined("*", part, count) + ")"


def nested(shell, count, core="x"):
    for i in range(1, count + 1):
        core = shell.replace("#", str(i)).replace("@", core)
    return core


def between(lower, upper, *integrands):
    return [f"Int[{f}, {{x, {lower}, {upper}}}]" for f in integrands]


def assuming(conditions, *integrands):
    return [f"{f}\t{conditions}" for f in integrands]


BIG = "7" * 4000

GENERAL = [
    "x^(10^100)", "x^1000000000*(1 + x)^1000000000", "(a + b + c + d + x + x^2)^500", "1/(x^100000 + x + 1)",
    "(x^2147483647 + 1)^2/(x^2147483647 + x)", "Sin[x]^1000001", "Tan[x]^3000", "Sec[x]^2001", "x^5000*E^x",
    "x^900*Sin[x]", "Log[x]^5000", "x^1000*Log[1 + x]", "x^300*ArcTan[x]", "1/(1 + x^2)^3000", "1/(x^360 - 1)",
    "1/(x^19999 + 2)", "x^(1/99991)/(1 + x)", "1/(x^(1/97) + x^(1/89))", "(1 - x^2)^(20001/2)", "Sin[10^9*x]*Cos[x]^3",
    "Sin[10000*x]/Sin[x]", "1/(2 + Sin[10^30*x])", "1/(2 + Sin[x] + Cos[500*x])", "E^(100000*x)/(1 + E^x)",
    f"1/(x^2 + {BIG})", f"Sqrt[{BIG} - x^2]", f"1/(x^3 + {BIG}*x + 1)", f"1/(x^2 + x - {BIG})", "(2^250000)^(1/3)*x",
    "(3^160000/7^90000 + x)^2", "1/(x^2 + Gamma[10^7 + 1/3] - Zeta[1/2 + 10^9*I])", "1/(x^2 - E^E^E^E^E)",
    "1/(x^2 + Sin[10^20000])", nested("x^@", 200), nested("Sqrt[x + @]", 100), nested("Log[@]", 240),
    nested("(1 + @)^2", 100), nested("Sin[@]", 200), nested("1/(# + @)", 100), nested("ArcTan[# + @]", 60),
    total("x^#/#", 8000), total("1/(x - #)", 2000), total("Sin[#*x]", 3000), total("a#*Sqrt[b# - x^2]", 300),
    total("Tan[#*x]", 200), total("1/(# + 1 + Cos[x])", 150), "1/" + product("(x + a#)", 300),
    "1/" + product("(x - #)", 400), "1/" + product("(x^2 + #)", 100), product("(x + #)^a#", 3000),
    product("Sin[a#*x]", 40), product("Sqrt[x - #]", 60), "1/" + total("a#*x^#", 30), "1/" + total("#*x^#", 300),
    total("Sqrt[#]*x^#", 40) + "^(-1)", "1/(x^2 + " + total("a#", 3000) + ")", "(a + b*Sin[x] + c*Cos[x])^300",
    "BesselJ[100000, x]", "x^3000*BesselJ[0, x]", "LegendreP[20000, x]*x", "HermiteH[5000, x]*E^x", "PolyLog[100000, x]",
    "PolyLog[-3000, x]", "Gamma[100000, x]", "ChebyshevT[10^9, x]/(1 + x)", "x^500*Erf[x]", "x^200*AiryAi[x]",
]

PIECES = [
    total("Abs[x - #]", 2000), total("Abs[x - a#]", 200), product("Abs[x - a#]", 40), product("Sign[x - #]", 500),
    product("(1 + UnitStep[x - a#])", 30), nested("Abs[@ - #]", 100), nested("Abs[@ - a#]", 25),
    nested("Max[#*x, 1 - @]", 60), nested("Floor[x + @/2]", 60), nested("Mod[@, 1 + 1/#]", 50),
    "Max[" + joined(", ", "#*x - #^2", 500) + "]", "Min[" + joined(", ", "a#*x + b#", 30) + "]",
    "Piecewise[{" + joined(", ", "{x^#, x < #}", 2000) + "}]", "Piecewise[{" + joined(", ", "{x^#, x < a#}", 60) + "}]",
    nested("If[x > a#, @, #]", 100), "Boole[" + joined(" && ", "(x < a# || x > b#)", 40) + "]",
    "UnitStep[" + joined(", ", "x - a#", 100) + "]", "Abs[x^10001 - x - 1]", "Abs[x^300 - 3*x + 1]",
    "Abs[" + product("(x - #)", 150) + "]", "Abs[Sin[10^9*x]]*x", "Abs[Sin[x] + Sin[1000*x]]", "Abs[Sin[x]]*Abs[Cos[997*x]]",
    "Floor[x]^5000", "x^2000*Floor[x]", "Floor[10^50*x]*Floor[x]", "Floor[x/9973]*Floor[x/9967]", "Mod[x, 1]^3000",
    total("Floor[#*x]", 500), "Derivative[100000][DiracDelta][x]*E^x^2", "Derivative[500][DiracDelta][x^2 - 1]*Tan[x]",
    "DiracDelta[" + product("(x - a#)", 100) + "]", "DiracDelta[Sin[10^9*x]]", f"Abs[x^2 - {BIG}]", "Surd[x - 1, 100001]*x^900",
    "Re[(x + I)^100000]", "Im[" + product("(x + I*a#)", 40) + "]", "Re[" + nested("Sin[I + @]", 40) + "]",
]

TOWERS = [
    nested("E^@", 100), product("E^x^#", 200), total("E^x^#", 60) + "^2/x", "1/" + total("Log[x + #]", 100),
    "E^x/(1 + x)^5000", "E^(x^5000)*(1 + x)", "E^(1/x^3000)*(1 + x)/(2 + x)", "(1 + x)/(x + E^x)^300", "1/(x + Log[x]^5000)",
    "(x + Log[x])^200/(1 + x*Log[x])^200", "E^(x/99991)/(x + E^(x/99989))", "E^(100000*Log[x] + x^2)/(1 + x)",
    "(100000 + x^2)*E^x^2/x^100001", f"E^({BIG}*x^2)/(x + Log[x])", total("a#*E^(#*x)", 25) + "/" + total("b#*x*E^(#*x)", 25),
    nested("Log[x + E^@]", 40), nested("(x + E^@)/x", 12), "E^x*" + product("Log[x + #]", 25), "x^x^x*Log[x]^900",
    "Tan[x]^500/(x + Tan[x])", "E^" + total("1/(x + #)", 80), "Log[" + total("x^#*E^(#*x)", 60) + "]",
    "E^ArcTan[x]*x^2000/(1 + x + x^3)", "(1 + E^x)/(E^(23*x) + x*E^x + x^23)",
]

CURVES = [
    "1/Sqrt[x^10001 + x + 1]", "x/Sqrt[x^301 + x + 1]", "(x^2 - 1)/((x^2 + 1)*Sqrt[x^4000 + 1])", "1/(x*(x^3 + x + 1)^(1/9973))",
    "1/((x + 2)*(x^5 + x + 1)^(1/23))", "1/((x^97 + 3)*Sqrt[x^3 + x + 1])", "1/((x + 2)^900*Sqrt[x^5 + x + 1])",
    f"(x + 1)/((x - 2)*Sqrt[x^3 + {BIG}])", f"x/Sqrt[x^4 + {BIG}*x^2 + x + 1]", "x/Sqrt[" + total("a#*x^#", 12) + " + 1]",
    "1/(" + product("(x - #)", 40) + "*Sqrt[x^5 + 3])", "1/(x*Sqrt[" + product("(x - #)", 60) + "])",
    "(x^2 - 1)/((x^2 + 1)*" + product("(x^2 + #*x + 1)^(1/3)", 12) + ")", "x^3000/(x^7 + x + 1)^(1/3)",
    "(x^2 - a)/((x^2 + b*x + a)*Sqrt[x^4 + " + total("c#", 200) + "*x^2 + a^2])", "1/" + total("Sqrt[x + #]", 12),
    "1/" + total("(x^2 + #)^(1/#)", 8), nested("Sqrt[1 + @]", 40), nested("Sqrt[x^2 + @]", 8), nested("(# + @)^(1/3)", 25),
    "(x^120 - 1)/((x^120 + 1)*(x^240 + x^60 + 1)^(1/4))", "1/((x - " + total("Sqrt[#]", 30) + ")*Sqrt[x^3 + 1])",
    "(x^12 + a)/((x^12 + b*x^5 + c)*(x^11 + d*x + e)^(1/6))", "(x^3 + x + 1)^(100001/2)/(x^2 + 3)",
    "Sqrt[x + Sqrt[x^2 + 1]]^2001/(x^40 + 2)", "1/((x^16 + x + 7)*(x^15 + 2*x^4 + 3)^(1/12))",
]

DEFINITE = (
    between(0, "Infinity", "x^100000*E^(-x)", "x^(10^9)*E^(-x^2)", "1/(1 + x^10000)", "1/(1 + x^2)^20000", "Sin[x]^2000/x^2000",
            "Sin[x]^100001/x", "Log[x]^500/(1 + x^2)", "x^5000/(E^x - 1)", "x^100001/Sinh[x]", "Cos[10^9*x]/(1 + x^2)^300",
            product("Sin[x/#]", 30) + "/x^30", "1/" + product("(x^2 + a#^2)", 30), total("E^(-a#*x)", 400),
            "BesselJ[10000, x]*BesselJ[9999, x]/x", "x^500*BesselK[300, x]*E^(-x)", "E^(-x^(1/9973))*Sin[x]",
            "x^a*E^(-x^997)*BesselJ[0, x^991]", "Floor[x]^300*E^(-x)", "E^(-x)*Abs[Sin[10^6*x]]", "1/(x^200 + x + 1)",
            "E^(-x)*LaguerreL[3000, x]^2", nested("Log[1 + @]", 60) + "/x^2", nested("E^(-@)", 40) + "/(1 + x^2)",
            "Log[1 + x^5000]/(1 + x^2)", f"1/(x^4 + {BIG})", "(" + total("#*Cos[#*x]", 200) + " - 20100)/x^2")
    + between(0, 1, "Log[x]^100000", "x^100000*(1 - x)^100000", "Log[x]^300*Log[1 - x]^300", "Log[x]^2000/(1 + x)",
              "x^20000*Log[1 - x]", "Floor[10^9*x]", "Floor[1/x]^200*x^300", "Sin[10^9*x^3]", "Tan[10^6*x]", "PolyLog[5000, x]/(1 - x)",
              "(x^10000 - 1)/Log[x]^50", "(Sin[x] - x)^500/x^1500", nested("Sin[@]", 150) + "/x", nested("x^@", 60),
              "1/" + product("(x - a#)", 25), total("Abs[x - a#]", 25), total("Abs[x - 1/#]", 600), product("(x + #)^a#", 200),
              "Zeta[1/2 + 10^7*I*x]", "Hypergeometric2F1[10^6, 1/3, 1/7, x^3 - x]", "1/(1 - x^9973)^(1/7)")
    + between(0, "2*Pi", "Sin[x]^100000", "1/(2 + Cos[x])^2000", "Cos[100000*x]/(2 + Cos[x])", "1/(2 + Cos[10^9*x])",
              "Log[2 + Cos[x]]*Cos[50000*x]", "E^Cos[x]*Cos[10^6*x]", "Abs[Sin[9973*x] + Cos[x]]", product("Cos[#*x]", 80),
              "x^3000*Log[Sin[x/2]]", "Sin[100001*x]^2/Sin[x]^2", "1/(3 + Sin[97*x] + Cos[89*x])")
    + between(0, "10^100", "Abs[Sin[x]]", "Floor[x]^2", "1/(2 + Sin[x])", "Tan[x]", "E^E^x", "Floor[Sqrt[x]]", "DiracDelta[Sin[x]]")
    + between("-Infinity", "Infinity", "E^(-x^2)*HermiteH[2000, x]^2", "1/" + total("x^(2*#)", 100), "x^10000*Sech[x]", "Sech[x]^100001")
    + between(nested("Sqrt[# + @]", 100, "2"), nested("Log[# + @]", 100, "a"), "1/x", "Abs[x]")
    + between(0, BIG, "Sqrt[x]*Sin[x]", "Mod[x, 3]", "1/(x^3 + 2)")
    + [nested("Int[@, {y#, 0, 1}]", 40, total("y#", 40) + "^6"), total("Int[Sin[x]^#/x, {x, 0, 1}]", 300)]
)

ASSUMED = (
    assuming(joined(" && ", "a# > 0", 3000), total("Sqrt[a#^2]*x", 3000), "1/(x^2 + " + total("a#", 3000) + ")")
    + assuming(joined(" < ", "a#", 300), total("Abs[x - a#]", 300), "1/(x^2 + a300 - a1)", *between("a1", "a300", "1/(x - a7)"))
    + assuming(" && ".join(f"{i % 5 + 1}*a{i % 13} - a{i * 7 % 11} + {i % 3 + 1}*a{i * 5 % 17} > -{i}" for i in range(120)),
               "1/(x^2 + a1 - a2 + a3)", "Abs[a4 + a5 - a6]*x")
    + assuming(joined(" && ", "(a# > 1 || a# < -1)", 40), "1/(x^2 + " + product("a#", 40) + ")")
    + assuming("a^100000 + a > 1", "1/(x^2 + a)") + assuming("(a + b + c + d)^400 > 1", "1/(x^2 + a + b)")
    + assuming(f"a > {BIG}", "1/(x^2 + a^40 - a - 1)", "Floor[a + x]") + assuming(nested("Log[1 + @]", 100, "a") + " > 0", "Sqrt[a^2*x]")
    + assuming("0 < x < 10^100", "Abs[Sin[x]]", "Floor[x]*x", "Sqrt[1 - Cos[10^9*x]]")
    + assuming("0 < x < 1", "Abs[x^5000 - x + 1/3]", nested("Sqrt[(@ - 1/#)^2]", 50), "Floor[10^9*x]", nested("Abs[Sin[@]]", 80))
    + assuming("Element[n, Integers] && 0 < n < 10^9", "Sin[n*x]^5000", *between(0, "Pi", "Sin[n^9000*x]*x^300", "Cos[n*x]^n"))
    + assuming(joined(" && ", "Element[n#, Integers]", 30), *between(0, "Pi", product("Cos[n#*x]", 30)))
    + assuming("a == 10^9", "Sin[x]^a", "a^a*x") + assuming(joined(" && ", "a# != #", 2000), total("x^(a# - # - 1)", 2000))
    + assuming(" && ".join(f"a{i + 1} == a{i}^2 + a{i}" for i in range(60)), "1/(x^2 + a60)")
)

LATEX = [
    nested(r"\frac{1}{1+@}", 80), nested(r"\frac{1}{1+@}", 5000), nested(r"\sqrt{@}", 5000), nested(r"\left(@\right)", 5000),
    nested("{@}", 20000), nested("e^{@}", 100), nested("|1+@|", 60), nested(r"\left|x-@\right|", 100), r"\sin " * 20000 + "x",
    r"\int " * 3000 + "x" + r"\,dx" * 3000, r"\int_0^1 " * 60 + "x" + r"\,dx" * 60, r"\int " + r"\," * 150000 + "x dx",
    r"\int " + joined("+", r"\frac{x^{#}}{#}", 10000) + r"\,dx", r"\int " + joined(" ", r"\alpha_{#}", 20000) + " dx",
    r"\int " + "x d " * 40000 + "x", r"\int " + "|x|" * 30000 + " dx", r"\int " + "|x+" * 40 + "1" + "|" * 39 + " dx",
    r"\int \begin{cases}" + joined(r"\\", "x^{#} & x < #", 3000) + r"\end{cases} dx", r"\int \binom{10^9}{10^8} x dx",
    r"\int 1000000! x dx", r"\int \sqrt[10^{100}]{x+2^{99999}} dx", r"\int \sin^{100000} x dx", r"\int f" + "'" * 50000 + "(x) dx",
    r"\int \frac{d^{100000}}{dx^{100000}} \tan x\,dx", r"\int \sum_{k=1}^{10^9} x^k dx", r"\frac{" * 60000, "$" * 100000 + r"\pi",
    "x" * 200000, "sinx" * 50000, "|" * 100001, "(" * 200 + "x" + "+1" * 100000, "D[" + nested("Tan[x*@]", 30) + ", {x, 1000}]",
]

# Formulas that are printed in each format, and evaluated, without being integrated.
FORMULAS = GENERAL + PIECES[:17] + [
    "BesselJ[10^9, 10^9*x]", "Zeta[10^9*x, x]", "Hypergeometric2F1[10^7, 10^7, 1/3, x]", "PolyGamma[10^6, x]", "LegendreP[10^9, x]",
    "EllipticPi[x, 10^30, 1/3]", "AppellF1[10^5, 1/2, 10^5, 1/3, x, 1 - x]", "RootSum[#^5000 + # + 1 &, Log[x - #] &]",
    "Gamma[10^9*x, 10^9]", "ExpIntegralE[10^8, x]", "Sin[10^40000*x]", total("Zeta[x + #]", 3000),
]

GROUPS = {
    "general": (["verify", "real verify", "teach verify"], GENERAL),
    "pieces": (["verify", "real", "teach"], PIECES),
    "towers": (["verify", "real"], TOWERS),
    "curves": (["verify", "real"], CURVES),
    "definite": (["verify steps", "teach numeric principal-value"], DEFINITE),
    "assumed": (["verify", "teach"], ASSUMED),
    "latex": (["plain"], LATEX),
    "formulas": (["formula"], FORMULAS),
}
