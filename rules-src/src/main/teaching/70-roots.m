Needs["Primitiva`Internal`"]

(* conjugate: Multiply above and below by the conjugate of the denominator.
   Example: 1/(1 - Sin[x])
   Example: Cos[x]/(2 + 2*Cos[x])
   Example: 1/(1 + Cosh[x])
   Example: 1/(Sqrt[x] - Sqrt[x - 1]) *)
Int[w_.*(p_ + q_)^n_, x_Symbol] :=
  With[{product = Expand[p^2 - q^2], t = NonfreeFactors[q, x]},
    With[{plain = Which[
        FreeQ[product, x], product,
        !FreeQ[p, x] || NeQ[FreeFactors[q, x]^2, p^2], False,
        True, Switch[Head[t], Sin, p^2*Cos[First[t]]^2, Cos, p^2*Sin[First[t]]^2, Cosh, -p^2*Sinh[First[t]]^2, _, False]]},
      Rewritten[
        {"Multiply above and below by ", (p - q)^-n, ", and use ",
          If[plain === product, {(p + q)*(p - q), plain}, {(p + q)*(p - q), product, plain}], "."},
        w*(p - q)^-n*plain^n, x] /;
      !FalseQ[plain] && plain =!= 0]] /;
  (n == -1 || n == -2) && !SumQ[p] && !SumQ[q] && !FreeQ[q, x] && !RationalFunctionQ[q, x]

(* rationalize: Take a root, an exponential or a logarithm as the new variable.
   Example: 1/(1 + Sqrt[x])
   Example: Sqrt[(1 - x)/x]
   Example: 1/(Sqrt[x] + x^(1/3))
   Example: 1/(1 + E^x)
   Example: Sin[Sqrt[x]] *)
Int[f_, x_Symbol] :=
  With[{change = OneOf[Select[ChangesOfVariable[f, x],
      Function[{{z, g, part, value}}, RemovesQ[z, g, x] && !EvidentQ[z, g, part, value, f, x]]]]},
    Substituted[change, x] /; ListQ[change]]

(* Whether the change removes a root, an exponential or a logarithm, and brings in no new root. *)
RemovesQ[z_, g_, x_] :=
  Which[
    Head[z] === Log, LinearQ[First[z], x] && FreeQ[g, Log],
    FractionQ[PowerExponent[z]],
      Length[Select[RootsIn[g], !FreeQ[#, x] && FreeQ[PowerExponent[#], x] &]] <= If[LinearQ[PowerBase[z], x], 1, 0],
    True, PowerQ[z] && FreeQ[PowerBase[z], x] && LinearQ[PowerExponent[z], x]]

(* trig-substitution: Remove the root by a trigonometric substitution.
   Example: Sqrt[9 - x^2]/x^2
   Example: 1/(x^2*Sqrt[4 + 9*x^2])
   Example: 1/(x^3*Sqrt[x^2 - 16])
   Example: ArcTan[x]/(1 + x^2)^(3/2) *)
Int[f_, x_Symbol] :=
  With[{{_[q, _], ___} = Select[Join[RootsIn[f], FactorsOf[f]],
      (HalfIntegerQ[PowerExponent[#]] || ILtQ[PowerExponent[#], -1] && !FreeQ[f, ArcTan]) &&
        MatchQ[PowerBase[#], a_ + b_.*x^2 /; FreeQ[{a, b}, x]] &]},
    With[{{value, root, {sin, cos, inverse}, angle} = Triangle[Coefficient[q, x, 0], Coefficient[q, x, 2], Sqrt[q], x]},
      With[{g = f /. inverse -> "u" /. {q^n_ :> root^(2*n) /; IntegerQ[2*n], q -> root^2, x -> value}},
        Explained["trig-substitution",
          {"Let ", {x, value}, ", so that ", {{"dx", D[value, "u"]*"du"}, If[RootsIn[f] === {}, {q, root^2}, {Sqrt[q], root}]}, "."},
          BackByTriangle[{sin, cos, inverse}, Subst[Pulled[Shortest[WithoutWaveQuotients[g*D[value, "u"] /. "u" -> x, x], x], x], x, angle]]]]]] /;
  !SumQ[f] && OnRealLineQ[x]

(* For the root r of a + b*x^2: x and r in the angle "u", the triangle {sine, cosine, angle}, and the angle exactly.
   The angle of a secant is taken where the tangent is positive, so for negative x it is half a turn further on. *)
Triangle[a_, b_, r_, x_] :=
  With[{p = PositiveRoot[a], k = PositiveRoot[-b]},
    {p*Sin["u"]/k, p*Cos["u"], {k*x/p, r/p, ArcSin[k*x/p]}, ArcSin[k*x/p]} /; !FalseQ[p] && !FalseQ[k]] /;
  NegQ[b]
Triangle[a_, b_, r_, x_] :=
  With[{p = PositiveRoot[a], k = PositiveRoot[b]},
    {p*Tan["u"]/k, p*Sec["u"], {k*x/r, p/r, ArcTan[k*x/p]}, ArcTan[k*x/p]} /; !FalseQ[p] && !FalseQ[k]] /;
  PosQ[a]
Triangle[a_, b_, r_, x_] :=
  With[{p = PositiveRoot[-a], k = PositiveRoot[b]},
    {p*Sec["u"]/k, p*Tan["u"], {r/(k*x), p/(k*x), ArcTan[r/p]}, ArcTan[r/p] + Pi*(1 - Sign[x])/2} /;
    !FalseQ[p] && !FalseQ[k]]

(* size-and-sign: Write an absolute value, or the root of a square, with a sign, which is constant between its zeros.
   Example: x*Abs[x - 1]
   Example: Sqrt[x^3 + x^2]
   Example: 1/Sqrt[x^3]
   Example: Sqrt[1 - Cos[2*x]]
   Example: Sqrt[2 + 2*Cos[x]]
   Example: Sqrt[1 + Sin[x]]
   Example: Sqrt[1 - Sin[x]]
   Example: Cos[x]*Sqrt[1 - Cos[x]^2] *)
Int[f_, x_Symbol] :=
  With[{{{factor, z, rest, k}, ___} = Select[Map[SizeInFactor[#, x] &, FactorsOf[f]], ListQ[#] &]},
    With[{known = SignIn[z, If[Head[PowerBase[factor]] === Abs, {}, {PowerBase[factor]}], x], size = Abs[z]^k*rest},
      With[{sign = If[known === 1 || known === -1, known, Sign[z]]},
        Explained["rewrite",
          If[FreeQ[sign, x],
            {"Wherever the integrand is real, ", {factor, (sign*z)^k*rest}, "."},
            {"Use ", If[size === factor, {factor, sign*z^k*rest}, {factor, size, sign*z^k*rest}],
              ". The sign is constant between the zeros of ", z, ", and moves out of the integral."}],
          sign*Pulled[f/factor*z^k*rest, x]]]]] /;
  OnRealLineQ[x]

(* The list {factor, z, rest, k}, where the factor is Abs[z]^k*rest for an odd k; or False. *)
SizeInFactor[Abs[z_]^k_., x_] := {Abs[z]^k, z, 1, k} /; OddQ[k] && !FreeQ[z, x] && RealValuedQ[z]
SizeInFactor[q_^n_, x_] :=
  With[{square = AsSquare[q, x]},
    With[{z = Product[PowerBase[p]^Quotient[PowerExponent[p], 2],
        {p, Select[FactorsOf[NonfreeFactors[square, x]], IntegerQ[PowerExponent[#]] &]}]},
      {q^n, z, (square/z^2)^n, 2*n} /; !FreeQ[z, x] && RealValuedQ[z] && (FreeQ[square/z^2, x] || AlgebraicQ[q, x])]] /;
  HalfIntegerQ[n] && LeafCount[q] <= 30
SizeInFactor[_, _] := False

AsSquare[a_ + b_.*F_[z_]^n_., x_] :=
  With[{angle = If[F === Cos, z, z - Pi/2]},
    Which[
      n == 2, a*If[F === Cos, Sin[z], Cos[z]]^2,
      EqQ[a, b], 2*a*Cos[Expand[angle/2]]^2,
      True, 2*a*Sin[Expand[angle/2]]^2]] /;
  (F === Sin || F === Cos) && FreeQ[a, x] && (n == 1 && EqQ[a, b] || (n == 1 || n == 2) && EqQ[a, -b])
AsSquare[q_, x_] := If[!RationalFunctionQ[q, x] || Exponent[Numerator[Together[q]], x] > 12, q, Factor[q]]
