Needs["Primitiva`Internal`"]

(* multiply-out: Multiply out, unless a sum has a high power and can become the new variable.
   Example: Sqrt[x]*(1 + x)
   Example: (x + Sin[x])^2
   Example: (1 - Sin[x])/Cos[x] *)
Int[f_, x_Symbol] :=
  With[{g = WithoutWaveQuotients[Expand[f, x], x]},
    Rewritten[
      {If[FreeQ[Denominator[f], x], "Multiply out.", "Divide each term of the numerator by the denominator."]}, g, x] /;
    SumQ[g] && Length[g] <= 16] /;
  !SumQ[f] && ExpansionSize[f, x] <= 64 && !PlainFractionQ[f, x] &&
    !AnyTrue[FactorsOf[f], Function[{power},
      SumQ[PowerBase[power]] && PowerExponent[power] > If[LinearQ[PowerBase[power], x] && power === f, 1, 4] &&
        AnyTrue[ChangesOfVariable[f, x], First[#] === PowerBase[power] &]]]

(* parts-cancelling: Integrate one term by parts, which leaves the negative of the other.
   Example: E^(x^2) + 2*x^2*E^(x^2)
   Example: 1/Log[x] + Log[Log[x]] *)
Int[a_ + b_, x_Symbol] :=
  With[{u = PartToDifferentiate[a, x]},
    With[{v = PartIntegral[a/u, x]},
      Explained["parts",
        {{PartsProse["Integrate one term by parts", u, a/u, v, x], {Int[a, x], u*v - Int[b, x]}}},
        {"The integral that is left cancels that of the other term."},
        u*v] /;
      FreeQ[v, Int] && EqQ[v*D[u, x], b]] /;
    !FreeQ[u, x]] /;
  !SumQ[a] && !SumQ[b] && !AlgebraicQ[a, x] && IfStuckQ[a]

(* single-angle: Write the functions of multiple angles with those of one angle.
   Example: Sin[2*x]/(1 + Sin[x]^2)
   Example: Cos[x]/Sin[3*x] *)
Int[f_, x_Symbol] :=
  With[{{z, _} = GreatestAngle[f, x]},
    With[{multiples = Select[WavesIn[f, x], First[#] =!= z &]},
      With[{identities =
        Map[{#, TrigExpand[SinCosForm[# /. First[#] -> Together[First[#]/z]*"z", "z"]] /. "z" -> z} &, multiples]},
        Rewritten[{"Use ", identities, "."}, f /. Map[First[#] -> Last[#] &, identities], x]] /;
      multiples =!= {} && AllTrue[multiples, -6 <= Together[First[#]/z] <= 6 &]]]

(* sines-and-cosines: Write everything with sines and cosines, and simplify.
   Example: Sec[x]/(Tan[x] + Cot[x])
   Example: 1/(Sin[x] + Tan[x]) *)
Int[f_, x_Symbol] :=
  With[{g = Together[SinCosForm[f, x]]},
    Rewritten[{"Write everything with sines and cosines, and simplify."}, g, x] /; g =!= f] /;
  SinCosForm[f, x] =!= f && FalseQ[SineCosinePowers[f, x]] && !SumQ[f] && ExpansionSize[f, x] <= 20

(* combine-denominator: Write the numerator with the denominator and its derivative.
   Example: Sin[x]/(Sin[x] + Cos[x])
   Example: (2*Sin[3*x] + Cos[3*x])/(3*Sin[3*x] - Cos[3*x]) *)
Int[p_/(q:(a_.*Sin[z_] + b_.*Cos[z_])), x_Symbol] :=
  With[{c = Coefficient[p /. Sin[z] -> "s", "s"], d = Coefficient[p /. Cos[z] -> "c", "c"], slope = a*Cos[z] - b*Sin[z]},
    With[{k = Together[(a*c + b*d)/(a^2 + b^2)], m = Together[(a*d - b*c)/(a^2 + b^2)]},
      Rewritten[{"Write the numerator with the denominator and its derivative: ", {p, k*q + m*slope}, "."},
        k + m*slope/q, x]] /;
    FreeQ[{c, d}, x] && EqQ[p, c*Sin[z] + d*Cos[z]]] /;
  FreeQ[{a, b}, x] && LinearQ[z, x]

(* half-angle-tangent: Take the tangent of half the angle as the new variable.
   Example: 1/(3*Sin[x] - 4*Cos[x])
   Example: Tan[2*x]/(2 + Cos[2*x]) *)
Int[f_, x_Symbol] :=
  With[{{z, sign} = GreatestAngle[f, x], sin = 2*"u"/(1 + "u"^2), cos = (1 - "u"^2)/(1 + "u"^2)},
    With[{g = SinCosForm[f, x] /. {Sin[z] -> sin, Cos[z] -> cos}, slope = 2/(Coefficient[z, x]*(1 + "u"^2))},
      Explained["trig-substitution",
        {"Let ", {"u", Tan[Expand[z/2]]}, ", so that ", {{Sin[z], sin}, {Cos[z], cos}, {"dx", slope*"du"}}, "."},
        Subst[Pulled[Together[g*slope] /. "u" -> x, x], x, Tan[Expand[z/2]]]] /;
      FreeQ[g, x] && RationalFunctionQ[g, "u"]] /;
    sign == -1] /;
  FalseQ[SineCosinePowers[f, x]] && !FreeQ[Denominator[f], x] && !SumQ[f] && LeafCount[f] <= 60 && IfStuckQ[f]

(* hyperbolic-definitions: Write the hyperbolic functions with exponentials.
   Example: E^x*Sinh[x]
   Example: 1/(2 + Cosh[x]) *)
Int[f_, x_Symbol] :=
  With[{identities = Map[{#, TrigToExp[#]} &, Select[WavesIn[f, x], HyperbolicQ[#] && LinearQ[First[#], x] &]]},
    Rewritten[{"Use ", identities, "."}, f /. Map[First[#] -> Last[#] &, identities], x] /; identities =!= {}]

(* other-substitution: Take an inner part as the new variable.
   Example: x/(3 + (1 + x)^2)^(3/2)
   Example: Sin[2*x + 1]*E^(2*x + 1)*x *)
Int[f_, x_Symbol] :=
  With[{change = OneOf[Select[ChangesOfVariable[f, x], Function[{{z, g, part, value}},
      LinearQ[value, x] && LeafCount[NonfreeFactors[g, x]] <= LeafCount[f] + If[LinearQ[z, x] || SumQ[z], 4, 0] &&
        (!RationalFunctionQ[f, x] ||
          PolynomialQ[z, x] && (PolynomialQ[f, x] || part === z || Denominator[f] =!= z && PowerBase[Denominator[f]] === z)) &&
        !EvidentQ[z, g, part, value, f, x] && !RemovesQ[z, g, x]]]]},
    Substituted[change, x] /; ListQ[change]] /;
  IfStuckQ[f]
