(* Changes of variable for algebraic functions that no family has taken. *)

Needs["Primitiva`Internal`"]

(* algebraic-exact-product: Raise each exponent by one, and find the remaining factor by undetermined coefficients.
   Example: (b + 3*d*x^2)*(a + b*x + d*x^3)^n
   Example: (1 + (2 + p)*x + (4 + 3*p)*x^3)*(1 + x + x^3)^p *)
Int[u_Times, x_Symbol] :=
  With[{v = ExactProduct[u, x, 8]}, v /; v =!= False] /;
  AlgebraicQ[u, x]

(* algebraic-in-linear: Substitute for a linear term that is raised to a power inside a sum.
   Example: x*(2 + (1 + x)^5)^p *)
Int[u_, x_Symbol] :=
  With[{v = InnerLinear[u, x]}, InLinear[u, v, x] /; v =!= False && !MemberQ[Map[First, Radicands[u, x]], v]] /;
  AlgebraicQ[u, x]

(* root-of-linear-fraction: Substitute for the root of a linear or linear-fractional form.
   Example: x/(a + b*Sqrt[c + d*x])
   Example: Sqrt[x + Sqrt[1 + x]] *)
Int[u_, x_Symbol] :=
  With[{{f, t} = FirstRootSubstitution[u, Select[Radicands[u, x], Function[{{v, _}}, LinearFractionQ[v, x]]], x]},
    Subst[Int[f, x], x, t]] /;
  AlgebraicQ[u, x] && !SideBySideRootsQ[Radicands[u, x], x]

(* Whether the roots are several square roots, none inside another. Conjugates deal with those better. *)
SideBySideRootsQ[radicands_, x_Symbol] :=
  Length[radicands] > 1 && AllTrue[radicands, Function[{{v, n}}, n === 2 && RationalFunctionQ[v, x]]]

(* Whether v is (a + b x)/(c + d x), and not constant. *)
LinearFractionQ[v_, x_Symbol] :=
  RationalFunctionQ[v, x] &&
    With[{w = Together[v]}, Max[Exponent[Numerator[w], x], Exponent[Denominator[w], x]] == 1]

(* For the first {v, n} whose substitution t = v^(1/n) succeeds, the new integrand and t. *)
FirstRootSubstitution[u_, radicands_, x_Symbol] :=
  With[{{{v, n}, ___} = radicands},
    With[{g = InverseLinearFraction[Together[v], x^n, x]},
      With[{w = SimplifyIntegrand[InVariable[u, v, 1/n, g, x]*Together[D[g, x]], x]},
        If[LosesRootQ[u, w, x] && IntegrableQ[w, x], {w, v^(1/n)}, FirstRootSubstitution[u, Rest[radicands], x]]]]]

FirstRootSubstitution[u_, {}, x_Symbol] := False

(* Whether w holds fewer distinct roots than u, so that substitutions come to an end. *)
LosesRootQ[u_, w_, x_Symbol] := Length[Radicands[w, x]] < Length[Radicands[u, x]]

(* The x at which the linear fraction w has the value t. *)
InverseLinearFraction[w_, t_, x_Symbol] :=
  With[{top = Numerator[w], bottom = Denominator[w]},
    (Coefficient[bottom, x, 0]*t - Coefficient[top, x, 0])/(Coefficient[top, x, 1] - Coefficient[bottom, x, 1]*t)]

(* euler-substitution: Substitute for a linear term plus a root that grows as fast, which makes x and the root rational.
   Example: (x + Sqrt[a + x^2])^n
   Example: Sqrt[1 + 2*x - Sqrt[3 + x + 4*x^2]] *)
Int[u_.*(v:(w_ + f_.*Sqrt[Q_]))^n_, x_Symbol] :=
  With[{{a, b, c} = CoefficientList[Q, x], d = Coefficient[w, x, 0], e = Coefficient[w, x, 1]},
    With[{g = Together[((x - d)^2 - a*f^2)/(b*f^2 + 2*e*(x - d))]},
      With[{h = SimplifyIntegrand[x^n*Together[InVariable[u, {{v, 1, x}, {Q, 1/2, Together[(x - d - e*g)/f]}}, g, x]*D[g, x]], x]},
        Subst[Int[h, x], x, v] /; IntegrableQ[h, x]]] /;
    EqQ[e^2, c*f^2] && NeQ[b^2, 4*a*c]] /;
  FreeQ[{f, n}, x] && LinearQ[w, x] && QuadraticQ[Q, x] && AlgebraicQ[u, x]

(* numerator-gives-variable: Over one power of x in the denominator, the numerator is the derivative of a sum in which the rest is quadratic.
   Example: (1 - (n - 1)*x^n)/(1 + 2*x^n + x^(2*n) + c*x^2)
   Example: (1 + (n + 1)*x^n)/(1 + x + x^(n + 1) + x^2 + 2*x^(n + 2) + x^(2*n + 2)) *)
Int[P_/Q_Plus, x_Symbol] :=
  With[{{{w, q}, ___} = Select[Map[QuadraticInIntegral[P, Q, #, x] &, Prepend[Map[NonfreeFactors[#, x] &, TermList[Q]], 1]], ListQ[#] &]},
    Subst[Int[1/q, x], x, w]] /;
  Length[Q] > 2 && SumOfPowersQ[Q, x] && SumOfPowersQ[Expand[P], x] && !FreeQ[P, x]

SumOfPowersQ[u_, x_] := AllTrue[TermList[u], FreeQ[#, x] || MatchQ[#, c_.*x^n_. /; FreeQ[{c, n}, x]] &]

(* {w, q}, where w is the integral of P/power, and Q/power is the quadratic q at w. *)
QuadraticInIntegral[P_, Q_, power_, x_] :=
  Module[{slope = Expand[P/power], w, first, c, b, a},
    w = IntHide[slope, x];
    first = Together[D[Expand[Q/power], x]/slope];
    c = Together[D[first, x]/(2*slope)];
    b = If[FreeQ[c, x], Together[first - 2*c*w], x];
    a = If[FreeQ[b, x], Together[Q/power - b*w - c*w^2], x];
    If[FreeQ[a, x], {Simplify[w], a + b*x + c*x^2}, False]]

(* centre-radicand: Shift x to the mean of the roots of the radicand, which leaves a polynomial in a power of x.
   Example: (3 + 3*x + 3*x^2 + x^3)^(1/4) *)
Int[u_.*Q_^p_, x_Symbol] :=
  With[{h = MeanRoot[Q, x]},
    With[{shifted = ExpandToSum[Subst[Q, x, x + h], x]},
      With[{v = SimplifyIntegrand[Subst[u, x, x + h], x]*shifted^p},
        Subst[Int[v, x], x, x - h] /; IntegrableQ[v, x]] /;
      Stride[shifted, x] > 1 || Stride[x*shifted, x] > 1] /;
    NeQ[h, 0]] /;
  FreeQ[p, x] && !IntegerQ[p] && PolynomialQ[Q, x] && Exponent[Q, x] > 2 && RationalFunctionQ[u, x] && SquareFreeQ[Q, x]
