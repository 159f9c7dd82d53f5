Needs["Primitiva`Internal`"]

(* long-division: The fraction is improper, so divide.
   Example: (x^3 + x)/(x - 1)
   Example: x^2*ArcTan[x]/(1 + x^2) *)
Int[f_, x_Symbol] :=
  With[{fraction = Times @@ Select[FactorsOf[f], RationalFunctionQ[#, x] &]},
    With[{p = Numerator[fraction], q = Denominator[fraction]},
      With[{whole = Expand[PolynomialQuotient[p, q, x], x], rest = Expand[PolynomialRemainder[p, q, x], x]},
        Rewritten[
          {"The fraction is improper, so divide ", p, " by ", q, ": the quotient is ", whole, " and the remainder is ",
            rest, "."},
          Dist[f/fraction, whole + rest/q], x]] /;
      Exponent[p, x] >= Exponent[q, x]] /;
    PlainFractionQ[fraction, x] && (f === fraction || !FreeQ[f, ArcTan] || !FreeQ[f, ArcCot])]

(* partial-fractions: Decompose into partial fractions.
   Example: (3 + x)/(x^3 - x)
   Example: 1/(x^2*(1 + x^2)^2) *)
Int[f_, x_Symbol] :=
  With[{{factored, fractions, values, sum} = PartialFractionWorking[f, x]},
    With[{form = Prepend[Table[top/bottom, {{top, bottom}, fractions}], "Plus"], monic = NonfreeFactors[factored, x]},
      Explained["partial-fractions",
        {If[factored === Denominator[f],
            {{"Set up the partial fractions:"}, {f, form}},
            {{"Factor the denominator, and set up the partial fractions:"}, {f, Numerator[f]/factored, form}}],
          {{"Clear the denominators:"},
            {Numerator[f]*monic/factored, Prepend[Table[top*monic/bottom, {{top, bottom}, fractions}], "Plus"]}}},
        {"Compare coefficients, to find ", values, "."},
        Int[sum, x]]]] /;
  PlainFractionQ[f, x] && Exponent[Numerator[f], x] < Exponent[Denominator[f], x] &&
    !MatchQ[NonfreeFactors[Denominator[f], x], z_^n_ /; LinearQ[z, x] && n > 3]

(* real-factors: Factor the denominator with roots, and decompose into partial fractions.
   Example: (1 + x + x^2)/(x^3 - 2)
   Example: (1 + 2*x + 3*x^2 + x^3)/(x^4 + 1)
   Example: (1 + 2*x + 3*x^2 + x^3)/(2*x^4 + 6*x^2 - 2) *)
Int[p_./q_Plus, x_Symbol] :=
  With[{lead = Coefficient[q, x, Exponent[q, x]]},
    With[{{factors, sum} = RealFractions[CoefficientList[q/lead, x], Table[Coefficient[p, x, k]/lead, {k, 0, 3}], x]},
      Explained["partial-fractions",
        {"Over the real numbers ", {q, lead*factors}, ". Decompose into partial fractions."}, Int[sum, x]]]] /;
  PolynomialQ[p, x] && PolynomialQ[q, x] && Exponent[p, x] < Exponent[q, x] <= 4 &&
    AllTrue[CoefficientList[q, x], RationalQ[#] &]

(* The list {factors, fractions}, from the coefficients of a monic denominator and of the numerator. *)
RealFractions[{c_, 0, 0, 1}, {p0_, p1_, p2_, _}, x_] :=
  With[{r = If[c > 0, c^(1/3), -(-c)^(1/3)]},
    With[{a = Expand[(p0 - p1*r + p2*r^2)/(3*r^2)], q = x^2 - r*x + r^2},
      {(x + r)*q, a/(x + r) + (Expand[p2 - a]*x + Expand[p0/r - a*r])/q}]]
RealFractions[{c_, 0, b_, 0, 1}, {p0_, p1_, p2_, p3_}, x_] :=
  With[{d = Sqrt[b^2 - 4*c]},
    With[{r = (d - b)/2, s = (-d - b)/2},
      {(x^2 - r)*(x^2 - s),
        (Expand[p0 + p2*r] + Expand[p1 + p3*r]*x)/(d*(x^2 - r)) -
          (Expand[p0 + p2*s] + Expand[p1 + p3*s]*x)/(d*(x^2 - s))}]] /;
  b^2 > 4*c
RealFractions[{c_, 0, b_, 0, 1}, {p0_, p1_, p2_, p3_}, x_] :=
  With[{q = Sqrt[c], r = Sqrt[2*Sqrt[c] - b]},
    With[{even = (p0/q - p2)/r, odd = (p3*q - p1)/r},
      {(x^2 + r*x + q)*(x^2 - r*x + q),
        ((p3 + even)*x + p0/q + odd)/(2*(x^2 + r*x + q)) + ((p3 - even)*x + p0/q - odd)/(2*(x^2 - r*x + q))}]] /;
  b^2 < 4*c

(* split-numerator: Write the numerator with the derivative of the quadratic.
   Example: (3 + x)/(4 + 2*x + x^2)
   Example: (1 + x)/(1 + x^2)^2
   Example: x/Sqrt[1 + x + x^2] *)
Int[p_*q_^n_, x_Symbol] :=
  With[{k = Together[Coefficient[p, x]/(2*Coefficient[q, x, 2])], slope = Collect[D[q, x], x]},
    With[{rest = Together[Coefficient[p, x, 0] - k*Coefficient[q, x, 1]]},
      Explained["rewrite",
        If[SumQ[slope],
          {"The derivative of ", q, " is ", slope, ". Write ", {p, {"Plus", k*slope, rest}}, ", and split the integral."},
          {"Split the integral at the sum ", p, "."}],
        Pulled[k*slope*q^n, x] + rest*Int[q^n, x]] /;
      rest =!= 0]] /;
  LinearQ[p, x] && QuadraticQ[q, x] && (ILtQ[n, 0] || HalfIntegerQ[n])

(* complete-square: Complete the square.
   Example: 1/(5 + 2*x + x^2)
   Example: x^2/Sqrt[4*x - x^2]
   Example: 1/(3 + 4*x + 4*x^2)
   Example: 1/Sqrt[5 - 4*x + 3*x^2] *)
Int[f_, x_Symbol] :=
  With[{{_[q, _], ___} = Select[
      Join[FactorsOf[f], RootsIn[f]],
      PowerQ[#] && (HalfIntegerQ[PowerExponent[#]] || ILtQ[PowerExponent[#], 0] && # === f) &&
        QuadraticQ[PowerBase[#], x] && NeQ[Coefficient[PowerBase[#], x, 1], 0] &]},
    With[{square = CompletedSquare[CoefficientList[q, x], x]},
      Rewritten[{"Complete the square: ", {q, square}, "."}, f /. q -> square, x] /;
      square =!= q && SumQ[NonfreeFactors[square, x]] && !AnyTrue[TermList[q], SumQ[PowerBase[NonfreeFactors[#, x]]] && SumQ[q] &]]]

CompletedSquare[{c_, b_, a_}, x_] :=
  With[{size = If[PosQ[a], a, -a], shift = Together[b/(2*a)], rest = Factor[c - b^2/(4*a)]},
    With[{root = Sqrt[size]},
      Which[
        RationalQ[root] && root >= 1, rest + a/size*(root*x + root*shift)^2,
        RationalQ[a], size*(rest/size + a/size*(x + shift)^2),
        True, rest + a*(x + shift)^2]]]

(* reduce-quadratic: Lower the power of the quadratic by the reduction formula.
   Example: 1/(4 + x^2)^3
   Example: 1/(a + b*x^2)^2 *)
Int[(a_ + b_.*x_^2)^m_, x_Symbol] :=
  With[{q = a + b*x^2},
    Explained["reduction",
      {"Use the reduction formula ", {Int[1/q^"n", x], QuadraticReduction[q, a, "n", x]}, " with ", {"n", -m}, "."},
      QuadraticReduction[q, a, -m, x]]] /;
  FreeQ[{a, b}, x] && ILtQ[m, -1]

QuadraticReduction[q_, a_, n_, x_] :=
  x/(2*a*(n - 1)*q^(n - 1)) + (2*n - 3)/(2*a*(n - 1))*Int[1/q^(n - 1), x]
