(* Proper fractions over an irreducible polynomial of degree three or more: real forms where radicals split it, else a RootSum. *)

Needs["Primitiva`Internal`"]

(* Whether P/Q is a proper fraction of polynomials whose denominator has at least the degree n. *)
ProperFractionQ[P_, Q_, n_, x_Symbol] :=
  PolynomialQ[Q, x] && PolynomialQ[P, x] && Exponent[Q, x] >= n && Exponent[P, x] < Exponent[Q, x]

(* fraction-in-rational-function: The fraction is a simpler one in a rational function, times the derivative of that.
   Example: x*(1 + x)*(2 + 4*x + x^2)/(8 + 12*x + 6*x^2 + 4*x^3 + 9*x^4 + 9*x^5 + 3*x^6) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{{f, _, _, v, y, _} = Pullback[P/Q, x]}, y*Subst[Int[f, x], x, v] /; Exponent[Denominator[f], x] > 2] /;
  ProperFractionQ[P, Q, 6, x] && Exponent[P, x] > 1 && Stride[Q, x] == 1

(* conjugate-residues-with-parameters: With just two residues, the logarithms join into one inverse tangent.
   Example: (a - x^2)/(a^2 + (2*a + b)*x^2 + x^4) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{r = TwoResidues[P, Q, x]}, ConjugateLogarithms[r, Q, x] /; ListQ[r]] /;
  ProperFractionQ[P, Q, 4, x] && EvenQ[Exponent[Q, x]] && !NumberQ[Subst[Q, x, 1]] && Exponent[P, x] > 0 &&
    GCD[Stride[Q, x], Stride[x*P, x]] == 1

(* The integral of a fraction over Q for which TwoResidues gave the list. With numbers for coefficients it is continuous. *)
ConjugateLogarithms[{m_, d_, A_, B_}, Q_, x_Symbol] :=
  With[{r = Rt[-d, 2]}, m*Log[Q] - 2*r*Total[Map[ArcTan[#] &, PolynomialTangents[r*B, A, x]]]] /;
  LtQ[d, 0] && RationalQ[Subst[Q, x, 1]]

ConjugateLogarithms[{m_, d_, A_, B_}, Q_, x_Symbol] :=
  With[{r = Rt[LookSign[d]*d, 2]},
    With[{v = Simplify[r*B/A]}, m*Log[Q] + If[NegQ[d], -2*r*ArcTan[v], 2*r*ArcTanh[v]]]]

(* over-cubic-binomial-by-given-root: Factor the binomial with the cube root that the numerator holds already.
   Example: ((a/b)^(2/3) + x^2)/(a + b*x^3) *)
Int[P_/(a_ + b_.*x_^3), x_Symbol] :=
  With[{r = If[HoldsCubeRootQ[P, a/b], (a/b)^(1/3), -(-a/b)^(1/3)]},
    Int[Apart[P/((r + x)*(r^2 - r*x + x^2)), x], x]/b] /;
  FreeQ[{a, b}, x] && PolynomialQ[P, x] && !FreeQ[P, x] && !NumberQ[a/b] && NeQ[a, 0] &&
    (HoldsCubeRootQ[P, a/b] || HoldsCubeRootQ[P, -a/b])

HoldsCubeRootQ[u_, v_] := PowerQ[v^(1/3)] && !(FreeQ[u, v^(1/3)] && FreeQ[u, v^(2/3)])

(* split-off-substitutable-terms: Over a polynomial in x^k, take apart the terms that allow a substitution.
   Example: (c + d*x)/(a + b*x^4)
   Example: (1 + x^2)/(2 + x^3) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{k = Stride[Q, x], terms = TermList[ExpandToSum[P, x]]},
    With[{taken = Select[terms, GCD[Exponent[#, x] + 1, k] > 1 &]},
      Total[Map[Int[#/Q, x] &, taken]] + Int[Total[Select[terms, !MemberQ[taken, #] &]]/Q, x] /;
      Length[terms] > 1 && Length[taken] > 0]] /;
  ProperFractionQ[P, Q, 3, x]

(* over-binomial: Sum over the roots of the binomial, taking conjugate roots together.
   Example: (c + d*x)/(a + b*x^3)
   Example: 1/(1 + x^4)
   Example: x/(a - b*x^5) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{n = Exponent[Q, x], a = Coefficient[Q, x, 0], p = CoefficientList[P, x]},
    With[{b = Coefficient[Q, x, n]},
      With[{r = Rt[LookSign[a]*a, n], s = Rt[LookSign[b]*b, n], first = If[LookSign[a] == LookSign[b], 1, 0]},
        Sum[BinomialRootTerms[Numbered[p], -1/(n*a), r, s, (first + 2*j)/n, x], {j, 0, Quotient[n - first, 2]}]]] /;
    NeQ[a, 0]] /;
  ProperFractionQ[P, Q, 3, x] && Stride[Q, x] == Exponent[Q, x]

(* The pairs {item, place}, counted from 1. *)
Numbered[items_] := Module[{place = 0}, Table[place = place + 1; {item, place}, {item, items}]]

(* The terms for the root z = (r/s) E^(I Pi t) and its conjugate, where the residue is c z P(z).
   p lists the terms k z^m of z P(z) as {k, m}. *)
BinomialRootTerms[p_, c_, r_, s_, t_, x_Symbol] :=
  With[{even = Simplify[c*Sum[k*(r/s)^m*Cos[Mod[m*t, 2]*Pi], {{k, m}, p}]]},
    If[IntegerQ[t],
      even*Log[r - Cos[t*Pi]*s*x],
      even*Log[r^2 - 2*Cos[t*Pi]*r*s*x + s^2*x^2] +
        Simplify[2*c*Sum[k*(r/s)^m*Sin[Mod[m*t, 2]*Pi], {{k, m}, p}]]*
          ArcTan[Simplify[(Cos[t*Pi] - s*x/r)/Sin[t*Pi]]]]]

(* over-trinomial-with-complex-roots: Write a trinomial in x^(2 k) as a difference of squares, and take the two factors apart.
   Example: 1/(2 + x^2 + x^4)
   Example: x^2/(1 - x^4 + x^8) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{k = Exponent[Q, x]/4},
    With[{a = Coefficient[Q, x, 0], b = Coefficient[Q, x, 2*k], c = Coefficient[Q, x, 4*k]},
      With[{q = Rt[a/c, 2]},
        With[{r = Rt[2*q - b/c, 2]},
          Sum[
            With[{factor = q + s*r*x^k + x^(2*k)},
              Int[PolynomialRemainder[P*(r + s*x^k), factor, x]/factor, x]/(2*c*q*r)],
            {s, -1, 1, 2}]]] /;
      NeQ[a, 0] && NegQ[Simplify[b^2 - 4*a*c]] && NeQ[b^2, 4*a*c]]] /;
  ProperFractionQ[P, Q, 4, x] && 2*Stride[Q, x] == Exponent[Q, x] && EvenQ[Stride[Q, x]]

(* over-trinomial-in-polar-form: Write the complex roots of a trinomial in an odd power by modulus and angle, and take conjugates together.
   Example: 1/(a^2 + b^2 - 2*a*x^3 + x^6)
   Example: x/(1 - x^3 + x^6) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{k = Stride[Q, x], m = Exponent[P, x] + 1 - Stride[Q, x], c = Coefficient[Q, x, 2*Stride[Q, x]]},
    With[{norm = Simplify[Coefficient[Q, x, 0]/c], re = Simplify[-Coefficient[Q, x, k]/(2*c)]},
      With[{square = Simplify[norm - re^2], r = norm^(1/(2*k))},
        With[{im = Rt[square, 2]},
          Sum[
            With[{t = (If[GtQ[im, 0] && RationalQ[re], ArcCos[re/Sqrt[norm]], ArcTan[re, im]] + 2*j*Pi)/k},
              Sin[m*t]*Log[r^2 - 2*r*Cos[t]*x + x^2]/2 + Cos[m*t]*ArcTan[(x/r - Cos[t])/Sin[t]]],
            {j, (1 - k)/2, (k - 1)/2}]*r^m/(k*c*im)] /;
        NeQ[square, 0] && NeQ[norm, 0] && (GtQ[square, 0] || EvenPowersQ[square])]]] /;
  (P === 1 || PowerBase[P] === x) && ProperFractionQ[P, Q, 6, x] && 2*Stride[Q, x] == Exponent[Q, x] && OddQ[Stride[Q, x]]

(* Whether u is a product of positive numbers and even powers. *)
EvenPowersQ[u_] := AllTrue[FactorsOf[u], GtQ[#, 0] || EvenQ[PowerExponent[#]] &]

(* over-trinomial: Split a trinomial in x^k into two binomials by the quadratic formula.
   Example: (d + e*x^2)/(a + b*x^2 + c*x^4)
   Example: 1/(1 + 3*x^3 + x^6) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{k = Stride[Q, x]},
    With[{a = Coefficient[Q, x, 0], b = Coefficient[Q, x, k], c = Coefficient[Q, x, 2*k],
        low = PolynomialRemainder[P, x^k, x], high = PolynomialQuotient[P, x^k, x]},
      With[{q = Rt[b^2 - 4*a*c, 2]},
        Sum[Int[FactoredSum[high + s*(2*c*low - b*high)/q, x]/(b - s*q + 2*c*x^k), x], {s, -1, 1, 2}]] /;
      NeQ[b^2, 4*a*c]]] /;
  ProperFractionQ[P, Q, 4, x] && 2*Stride[Q, x] == Exponent[Q, x]

(* A polynomial collected in x, or simplified if it is free of x. *)
FactoredSum[u_, x_Symbol] := If[FreeQ[u, x], Simplify[u], ExpandToSum[u, x]]

(* over-shifted-polynomial: Shift x to the mean of the roots, which leaves a polynomial in a power of x.
   Example: 1/(3 + 3*x + 3*x^2 + x^3)
   Example: x/(a + 8*x - 8*x^2 + 4*x^3 - x^4) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{h = MeanRoot[Q, x]},
    With[{shifted = ExpandToSum[Subst[Q, x, x + h], x]},
      Subst[Int[ExpandToSum[Subst[P, x, x + h], x]/shifted, x], x, x - h] /; Stride[shifted, x] > 1] /;
    NeQ[h, 0]] /;
  ProperFractionQ[P, Q, 3, x]

(* The mean of the roots of a polynomial. *)
MeanRoot[Q_, x_Symbol] :=
  With[{n = Exponent[Q, x]}, Simplify[-Coefficient[Q, x, n - 1]/(n*Coefficient[Q, x, n])]]

(* Whether a polynomial has no repeated root. *)
SquareFreeQ[Q_, x_Symbol] := FreeQ[PolynomialGCD[Q, D[Q, x], x], x]

(* The roots of a cubic's linear factors, and then those of its quadratic one. *)
SurdRoots[Q_, x_Symbol] :=
  With[{bases = Map[PowerBase, FactorsOf[Factor[Q]]]},
    Join[Map[MeanRoot[#, x] &, Select[bases, LinearQ[#, x] &]], RootsOfQuadratic[Select[bases, QuadraticQ[#, x] &], x]]]

RootsOfQuadratic[{}, x_Symbol] := {}
RootsOfQuadratic[{Q_}, x_Symbol] :=
  With[{{c, _, a} = CoefficientList[Q, x], h = MeanRoot[Q, x]},
    With[{spread = Rt[Compact[h^2 - c/a], 2]}, {h + spread, h - spread}]]

(* over-quartic: Split the quartic into two quadratics by a root of its resolvent cubic, as Ferrari did.
   Example: 1/(1 + x + x^2 + x^3 + x^4)
   Example: x/(1 + 4*x + 4*x^2 + 4*x^4) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{h = MeanRoot[Q, x], lead = Coefficient[Q, x, 4]},
    With[{{r, q, p, _, _} = CoefficientList[Subst[Q, x, x + h]/lead, x]},
      With[{roots = SurdRoots[x^3 + 2*p*x^2 + (p^2 - 4*r)*x - q^2, x]},
        With[{z = First[Join[Select[roots, PosQ[#] &], roots]]},
          With[{s = Rt[z, 2]},
            Int[Apart[P/Product[(x - h)^2 + j*s*(x - h) + (p + z - j*q/s)/2, {j, -1, 1, 2}], x], x]/lead]] /;
        Length[roots] > 0] /;
      NeQ[q, 0]]] /;
  ProperFractionQ[P, Q, 4, x] && Exponent[Q, x] == 4

(* conjugate-residues: With just two residues, the logarithms join into inverse tangents.
   Example: (1 - 2*x^3)/(1 + x^2 + 2*x^3 + x^6) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{r = TwoResidues[P, Q, x]}, ConjugateLogarithms[r, Q, x] /; ListQ[r]] /;
  ProperFractionQ[P, Q, 4, x] && EvenQ[Exponent[Q, x]]

(* over-sum-of-powers: Split a sum of two n-th powers by the roots of unity.
   Example: 1/((1 + x^2)^3 + 2*x^3)
   Example: x^2/(a + (1 + x^2)^4) *)
Int[P_./Q_Plus, x_Symbol] :=
  With[{{c, A, n, d, i} = PowerPlusMonomial[Q, x]},
    With[{root = Rt[-d/c, n]},
      Sum[
        With[{z = (-1)^(2*j/n)*root}, Simplify[-z/(n*d)]*IntOverFactor[P, i*(n - 1), ExpandToSum[A - z*x^i, x], x]],
        {j, 0, n - 1}]] /;
    Exponent[A, x] <= 2*Max[1, Stride[Q, x]]] /;
  ProperFractionQ[P, Q, 6, x] && Exponent[Q, x] <= 24

(* The integral of the partial fraction of P/(x^k f) that belongs to f. *)
IntOverFactor[P_, k_, f_, x_Symbol] :=
  Int[PolynomialRemainder[P*(-PolynomialQuotient[f, x, x]/Coefficient[f, x, 0])^k, f, x]/f, x]

(* root-sum: Sum the residue times a logarithm over the roots of the denominator.
   Example: 1/(1 + x + x^3)
   Example: x/(a + b*x + x^5) *)
Int[P_./Q_Plus, x_Symbol] :=
  RootSum[Subst[Q, x, #] &, Subst[P/D[Q, x], x, #]*Log[x - #] &] /;
  ProperFractionQ[P, Q, 3, x] && SquareFreeQ[Q, x]
