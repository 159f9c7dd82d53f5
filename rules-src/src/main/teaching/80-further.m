Needs["Primitiva`Internal`"]

(* multiply-out: Multiply out.
   Example: (x + Sin[x])^2
   Example: (1 - Sin[x])/Cos[x] *)
Int[f_, x_Symbol] :=
  With[{g = MultipliedOut[f, 16, x]},
    Rewritten[ExpansionProse[f, x], g, x] /; SumQ[g]] /;
  !PlainFractionQ[f, x]

(* single-angle: Write the functions of multiple angles with those of one angle.
   Example: Sin[2*x]/(1 + Sin[x]^2)
   Example: Cos[x]/Sin[3*x] *)
Int[f_, x_Symbol] :=
  With[{{z, _} = GreatestAngle[f, x]},
    With[{multiples = Select[WavesIn[f, x], First[#] =!= z &]},
      With[{identities = Map[{#, OfSingleAngle[#, z, x]} &, multiples]},
        Rewritten[{"Use ", identities, "."}, f /. Map[First[#] -> Last[#] &, identities], x]] /;
      multiples =!= {} && AllTrue[multiples, -6 <= Together[First[#]/z] <= 6 &]]]

OfSingleAngle[F_[y_], z_, x_] := TrigExpand[SinCosForm[F[Together[y/z]*"z"], "z"]] /. "z" -> z

(* sines-and-cosines: Write everything with sines and cosines, and simplify.
   Example: Sec[x]/(Tan[x] + Cot[x])
   Example: 1/(Sin[x] + Tan[x]) *)
Int[f_, x_Symbol] :=
  With[{g = Together[SinCosForm[f, x]]},
    Rewritten[{"Write everything with sines and cosines, and simplify."}, g, x] /; g =!= f] /;
  SinCosForm[f, x] =!= f && FalseQ[SineCosinePowers[f, x]] && ExpansionSize[f, x] <= 20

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
  FalseQ[SineCosinePowers[f, x]] && !FreeQ[Denominator[f], x] && LeafCount[f] <= 60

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
  With[{change = OneOf[Select[ChangesOfVariable[f, x], InnerPartQ[#, f, x] && !EvidentQ[#, f, x] &]]},
    Substituted[change, x] /; ListQ[change]]

InnerPartQ[{z_, g_, part_, value_}, f_, x_] :=
  LinearQ[value, x] && (!RationalFunctionQ[f, x] || PolynomialQ[z, x] && (part === z || PowerBase[Denominator[f]] === z && PowerExponent[Denominator[f]] > 1)) &&
    !RemovesQ[{z, g, z, value}, x] &&
    (LeafCount[NonfreeFactors[g, x]] <= LeafCount[f] + If[LinearQ[z, x] && !RationalFunctionQ[f, x], 4, 0])
