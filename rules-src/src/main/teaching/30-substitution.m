Needs["Primitiva`Internal`"]

(* substitution: The integrand holds the derivative of an inner function, which becomes the new variable.
   Example: x*E^(x^2)
   Example: Cos[x]*Sin[x]^3
   Example: x^3*Sqrt[1 + x^2]
   Example: (1 + x)/(2 + 2*x + x^2)^3
   Example: 1/(x*Log[x]) *)
Int[f_, x_Symbol] :=
  With[{change = OneOf[Select[ChangesOfVariable[f, x],
      Function[{{z, g, part, value}}, EvidentQ[z, g, part, value, f, x]]]]},
    Substituted[change, x] /; ListQ[change]]

(* Whether a change makes the integral plainly simpler. A linear one must be that of the only power of a sum. A fraction
   is rather divided and decomposed, unless the derivative stands in it or its denominator is one high power. *)
EvidentQ[z_, g_, part_, value_, f_, x_] :=
  (LeafCount[NonfreeFactors[g, x]] < LeafCount[f] ||
      PowerBase[z] === x && Exponent[Denominator[f], x] > 3 && IGtQ[PowerExponent[z], 1]) &&
    LinearQ[value, x] &&
    Which[
      PlainFractionQ[f, x] && part =!= z,
        With[{q = NonfreeFactors[Denominator[f], x]}, PowerBase[q] === z && PowerExponent[q] >= 3],
      !LinearQ[z, x], PolynomialQ[z, x] || !RationalFunctionQ[f, x],
      part === z, !FalseQ[Quoted[g, x]] || AlgebraicQ[f, x],
      True, SumQ[z] && AnyTrue[FactorsOf[f], PowerBase[#] === z && PolynomialQ[f/#, x] &]]

Substituted[{z_, g_, part_, value_}, x_] :=
  With[{solved = If[NegQ[FreeFactors[value, x]], Expand[value], Together[value]] /. x -> "u"},
    Explained["substitution",
      Which[
        part === z && PowerQ[z] && FreeQ[PowerBase[z], x] && LinearQ[PowerExponent[z], x] &&
            AnyTrue[FactorsOf[Denominator[g]], PowerBase[#] === x &],
          {"Let ", {"u", z}, ", so that ", {{"du", D[z, x]*"dx"}, {"dx", z/D[z, x]*"du"/"u"}}, "."},
        part === z, {"Let ", {"u", z}, ", so that ", {"du", D[z, x]*"dx"}, "."},
        FractionQ[PowerExponent[z]] && !(part === x && RationalFunctionQ[solved, "u"]),
          With[{power = "u"^(1/PowerExponent[z]), base = PowerBase[z]},
            {"Let ", {"u", z}, ", so that ",
              {If[RationalFunctionQ[solved, "u"], {part, solved}, {base, power}],
                {D[base, x]*"dx", D[power, "u"]*"du"}}, "."}],
        part === x && !LinearQ[z, x],
          {"Let ", {"u", z}, ", so that ", {{x, solved}, {"dx", Simplify[D[solved, "u"]]*"du"}}, "."},
        True, {"Let ", {"u", z}, ", so that ", {{"du", D[z, x]*"dx"}, {part, solved}}, "."}],
      Subst[Pulled[g, x], x, z]]]

(* scale: Take a multiple of the variable as the new one, to reach a standard form without a long constant.
   Example: 1/(4 + 9*x^2)
   Example: 1/Sqrt[1 - 2*x^2]
   Example: 1/(x^2 - Sqrt[2] - Sqrt[5]/2) *)
Int[(a_ + b_.*x_^2)^n_, x_Symbol] :=
  With[{c = If[n == -1 && LeafCount[a] > 9, a, 1]},
    With[{sign = If[PosQ[b/c], 1, -1]},
      With[{k = RealRoot[sign*b/c]},
        Substituted[{k*x, (a/c + sign*x^2)^n/(c*k), k*x, x}, x] /; !FalseQ[k] && k =!= 1]]] /;
  FreeQ[{a, b}, x] && (n == -1 || n == -1/2)
