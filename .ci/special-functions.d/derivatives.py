"""Writes problems for the grader: seeded derivatives of products of special functions, polynomials and exponentials.

Usage: derivatives.py [COUNT]. The derivatives are written out here, so that they owe nothing to the product's.
"""
import random
import sys

# Each derivative in z, with the kinds of order that the function is tried with.
ORDERS = ["0", "1", "2", "3", "n", "1/3"]
DEGREES = ["n", "n", "3", "4"]
FUNCTIONS = [
    ("BesselJ[N, Z]", "(BesselJ[N - 1, Z] - BesselJ[N + 1, Z])/2", ORDERS),
    ("BesselY[N, Z]", "(BesselY[N - 1, Z] - BesselY[N + 1, Z])/2", ORDERS),
    ("BesselI[N, Z]", "(BesselI[N - 1, Z] + BesselI[N + 1, Z])/2", ORDERS),
    ("BesselK[N, Z]", "-(BesselK[N - 1, Z] + BesselK[N + 1, Z])/2", ORDERS),
    ("SphericalBesselJ[N, Z]", "SphericalBesselJ[N - 1, Z] - (N + 1)*SphericalBesselJ[N, Z]/Z", ["1", "n"]),
    ("SphericalBesselY[N, Z]", "SphericalBesselY[N - 1, Z] - (N + 1)*SphericalBesselY[N, Z]/Z", ["1", "n"]),
    ("StruveH[N, Z]", "StruveH[N - 1, Z] - N*StruveH[N, Z]/Z", ORDERS),
    ("StruveL[N, Z]", "StruveL[N - 1, Z] - N*StruveL[N, Z]/Z", ORDERS),
    ("AiryAi[Z]", "AiryAiPrime[Z]", [""]),
    ("AiryBi[Z]", "AiryBiPrime[Z]", [""]),
    ("AiryAiPrime[Z]", "Z*AiryAi[Z]", [""]),
    ("AiryBiPrime[Z]", "Z*AiryBi[Z]", [""]),
    ("LegendreP[N, Z]", "(N + 1)*(LegendreP[N + 1, Z] - Z*LegendreP[N, Z])/(Z^2 - 1)", DEGREES),
    ("ChebyshevT[N, Z]", "N*ChebyshevU[N - 1, Z]", DEGREES),
    ("ChebyshevU[N, Z]", "((N + 1)*ChebyshevT[N + 1, Z] - Z*ChebyshevU[N, Z])/(Z^2 - 1)", DEGREES),
    ("HermiteH[N, Z]", "2*N*HermiteH[N - 1, Z]", DEGREES),
    ("LaguerreL[N, Z]", "-LaguerreL[N - 1, 1, Z]", DEGREES),
    ("LaguerreL[N, a, Z]", "-LaguerreL[N - 1, a + 1, Z]", DEGREES),
    ("Hypergeometric0F1[N, Z]", "Hypergeometric0F1[N + 1, Z]/N", ["n", "2", "1/3"]),
    ("HypergeometricU[N, b, Z]", "-N*HypergeometricU[N + 1, b + 1, Z]", ["n", "1/3"]),
    ("EllipticK[Z]", "(EllipticE[Z] - (1 - Z)*EllipticK[Z])/(2*Z*(1 - Z))", [""]),
    ("EllipticE[Z]", "(EllipticE[Z] - EllipticK[Z])/(2*Z)", [""]),
]
ARGUMENTS = [("x", "1")] * 4 + [("2*x", "2"), ("c*x", "c"), ("x^2", "2*x"), ("1 + 3*x", "3")]
EXPONENTIALS = [("E^x", "E^x"), ("E^(-2*x)", "-2*E^(-2*x)"), ("E^(k*x)", "k*E^(k*x)"), ("E^(-x^2)", "-2*x*E^(-x^2)")]


def special(draw):
    function, derivative, orders = draw.choice(FUNCTIONS)
    order, (z, slope) = draw.choice(orders), draw.choice(ARGUMENTS)
    return [text.replace("N", f"({order})").replace("Z", f"({z})") for text in (function, f"{slope}*({derivative})")]


def polynomial(draw):
    terms = [(draw.choice([-3, -2, -1, 1, 2, 5]), power) for power in draw.sample(range(4), draw.randint(1, 3))]
    return " + ".join(f"({c})*x^{k}" for c, k in terms), " + ".join(f"({c * k})*x^({k - 1})" for c, k in terms)


def main():
    draw = random.Random(15)
    for _ in range(int(sys.argv[1]) if len(sys.argv) > 1 else 1000):
        factors = [polynomial(draw)] + [special(draw) for _ in range(draw.choice([1, 1, 2]))]
        factors += [draw.choice(EXPONENTIALS)] * draw.randint(0, 1)
        terms = ["*".join(f"({pair[i == j]})" for j, pair in enumerate(factors)) for i in range(len(factors))]
        print("{" + " + ".join(terms) + ", x, 0, " + "*".join(f"({f})" for f, _ in factors) + "}")


main()
