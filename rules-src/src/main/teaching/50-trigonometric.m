Needs["Primitiva`Internal`"]

(* Below, sign is -1 for the circular functions and 1 for the hyperbolic ones, so that cos^2 - sign*sin^2 is 1. *)

(* tangent-squared: Write the square of the tangent with that of the secant.
   Example: Tan[x]^2
   Example: x*Cot[2*x]^2
   Example: Tanh[x]^2
   Example: Coth[x]^2 *)
Int[f_, x_Symbol] :=
  With[{{w, m, n, z, sign} = SineCosinePowers[f, x]},
    With[{{_, _, tan, cot, sec, csc} = SixWaves[z, sign]},
      With[{identity = If[m == 2, {tan^2, sign - sign*sec^2}, {cot^2, csc^2 + sign}]},
        Rewritten[{"Use ", identity, "."}, Dist[w, Last[identity]], x]]] /;
    m + n == 0 && m^2 == 4 && PolynomialQ[w, x]]

(* double-angle: The Pythagorean and double-angle identities make the integrand shorter.
   Example: (1 - Tan[x]^2)/Sec[x]^2
   Example: (Sin[x] + Cos[x])^2 *)
Int[f_, x_Symbol] :=
  With[{sum = Expand[SinCosForm[f, x], x]},
    With[{g = Expand[TrigReduce[sum, x], x]},
      Rewritten[
        {"By the Pythagorean and double-angle identities, ", If[sum === f, {f, g}, {f, sum, g}], "."}, g, x] /;
      Length[TermList[g]] < Length[sum]] /;
    SumQ[sum] && AllTrue[sum, FreeQ[#, x] || With[{{w, m, n, _, _} = SineCosinePowers[#, x]}, FreeQ[w, x] && m*n >= 0 && m + n == 2] &]] /;
  ListQ[GreatestAngle[f, x]] && ExpansionSize[f, x] <= 6

(* save-a-factor: Keep the derivative of one function as a factor, and write the rest in that function.
   Example: Sin[x]^3
   Example: Sin[x]^2*Cos[x]^5
   Example: Sec[x]^4
   Example: Csc[2*x]^4
   Example: Sec[x]*Tan[x]^3
   Example: Csc[x]*Cot[x]^3
   Example: Sinh[x]^3
   Example: Cosh[x]^3
   Example: Sech[x]^4
   Example: Csch[x]^4
   Example: Sech[x]*Tanh[x]^3
   Example: Csch[x]*Coth[x]^3
   Example: 1/(1 + Sin[x]^2) *)
Int[f_, x_Symbol] :=
  With[{{z, sign} = GreatestAngle[f, x]},
    With[{forms = Select[Map[InOneWave[f, #, x] &, Pythagorean[z, sign, x]], ListQ[#] &]},
      With[{{t, slope, g, identity} = OneOf[Join[
          Select[forms, !FreeQ[f, First[#]] &], Select[forms, FreeQ[f, First[#]] &]]]},
        Rewritten[
          {"Set aside a factor ", slope, " for the substitution that follows, and write the rest in terms of ", t, ", by ",
            identity, "."},
          slope*(g /. x -> t), x]] /;
      !AnyTrue[forms, #[[2]]*(#[[3]] /. x -> First[#]) === f &]]] /;
  !SumQ[f]

(* For each wave t: its derivative but for a constant, the values that FunctionOfWave takes, and the identity. *)
Pythagorean[z_, sign_, x_] :=
  With[{{sin, cos, tan, cot, sec, csc} = SixWaves[z, sign]},
    {{sin, cos, {x, "y", 1 + sign*x^2}, {cos^2, 1 + sign*sin^2}},
      {cos, sin, {"y", x, sign*x^2 - sign}, {sin^2, sign*cos^2 - sign}},
      {tan, sec^2, {x/"y", 1/"y", 1 - sign*x^2}, {sec^2, 1 - sign*tan^2}},
      {cot, csc^2, {1/"y", x/"y", x^2 - sign}, {csc^2, cot^2 - sign}},
      {sec, sec*tan, {"y"/x, 1/x, sign - sign*x^2}, {tan^2, sign - sign*sec^2}},
      {csc, csc*cot, {1/x, "y"/x, x^2 + sign}, {cot^2, csc^2 + sign}}}]

(* The list {t, slope, g, identity}, where f is the slope times g at t; or False. A product of powers must not turn
   into a fraction that needs decomposing, and the secant is taken only for such a product or where it shows. *)
InOneWave[f_, {t_, slope_, values_, identity_}, x_] :=
  With[{g = FunctionOfWave[f/slope, t, "y", values, x], product = ListQ[SineCosinePowers[f, x]]},
    If[FalseQ[g] || product && SumBelowQ[g] ||
        !product && FreeQ[f, t] && !MemberQ[{Sin, Cos, Tan, Sinh, Cosh, Tanh}, Head[t]],
      False,
      {t, slope, If[!product && RationalFunctionQ[g, x] && LeafCount[Together[g]] < LeafCount[g], Together[g], g], identity}]]

(* reduce-power: Lower the power by the reduction formula.
   Example: Sin[2*x]^6
   Example: Cos[x]^6
   Example: Tan[x]^4
   Example: Cot[x]^4
   Example: Sec[x]^3
   Example: Csc[x]^5
   Example: Sinh[x]^6
   Example: Cosh[x]^6
   Example: Tanh[x]^4
   Example: Coth[x]^4
   Example: Sech[x]^3
   Example: Csch[x]^3 *)
Int[f_, x_Symbol] :=
  With[{{w, m, n, z, sign} = SineCosinePowers[f, x], g = WithoutWaveQuotients[f, x]},
    With[{t = PowerBase[g], k = PowerExponent[g]},
      Explained["reduction",
        {"Use the reduction formula ", {Int[t^"n", x], WaveReduction[t, "n", sign, x]}, " with ", {"n", k}, "."},
        WaveReduction[t, k, sign, x]] /;
      If[m + n > 0, EvenQ[k] && k >= 6, k >= 3 && (m + n == 0 || OddQ[k])]] /;
    w === 1 && PowerQ[g]]

WaveReduction[t_, n_, sign_, x_] :=
  With[{{sin, cos, tan, cot, sec, csc} = SixWaves[First[t], sign], k = Coefficient[First[t], x]},
    Which[
      t === sin, sign*t^(n - 1)*cos/(k*n) - sign*(n - 1)/n*Int[t^(n - 2), x],
      t === cos, t^(n - 1)*sin/(k*n) + (n - 1)/n*Int[t^(n - 2), x],
      t === tan, -sign*t^(n - 1)/(k*(n - 1)) + sign*Int[t^(n - 2), x],
      t === cot, -t^(n - 1)/(k*(n - 1)) + sign*Int[t^(n - 2), x],
      t === sec, t^(n - 2)*tan/(k*(n - 1)) + (n - 2)/(n - 1)*Int[t^(n - 2), x],
      t === csc, -t^(n - 2)*cot/(k*(n - 1)) - sign*(n - 2)/(n - 1)*Int[t^(n - 2), x]]]

(* half-angle: Lower the even powers by the half-angle identities.
   Example: Sin[3*x]^2
   Example: x*Cos[x]^2
   Example: Sin[x]^4*Cos[x]^2
   Example: x*Sin[x]*Cos[x]
   Example: Sinh[x]^2
   Example: Sinh[x]^2*Cosh[x]^4 *)
Int[f_, x_Symbol] :=
  With[{{w, m, n, z, sign} = SineCosinePowers[f, x]},
    With[{{sin, cos, ___} = SixWaves[z, sign], {sin2, cos2, ___} = SixWaves[Expand[2*z], sign], k = Min[m, n]},
      With[{g = w*(sin2/2)^k*((sign*cos2 - sign)/2)^((m - k)/2)*((1 + cos2)/2)^((n - k)/2)},
        Rewritten[
          {"Use ", Join[
            If[k > 0, {{sin*cos, sin2/2}}, {}],
            If[m > k, {{sin^2, (sign*cos2 - sign)/2}}, {}],
            If[n > k, {{cos^2, (1 + cos2)/2}}, {}]], "."},
          If[w === 1 || m + n > 2, g, Dist[w, Expand[g/w]]], x]]] /;
    m >= 0 && n >= 0 && 0 < m + n <= 16 && EvenQ[m + n] && (EvenQ[m] || w =!= 1)]

(* pythagoras: Use the Pythagorean identity to split the integrand into simpler powers.
   Example: Cos[x]^2/Sin[x]
   Example: Tan[x]^2*Sec[x]
   Example: Cot[x]^2*Csc[x]^3
   Example: 1/(Sin[x]*Cos[x]^2)
   Example: Sinh[x]^2/Cosh[x]
   Example: 1/(Sinh[x]*Cosh[x]^2) *)
Int[f_, x_Symbol] :=
  With[{{w, m, n, z, sign} = SineCosinePowers[f, x]},
    With[{{sin, cos, tan, cot, sec, csc} = SixWaves[z, sign]},
      With[{{k, identity} = Which[
          m < 0 && n < 0, {1, {1, cos^2 - sign*sin^2}},
          m > 0 && m + n < 0, {m/2, {tan^2, sign - sign*sec^2}},
          n > 0 && m + n < 0, {n/2, {cot^2, csc^2 + sign}},
          m > 0, {m/2, {sin^2, sign*cos^2 - sign}},
          True, {n/2, {cos^2, 1 + sign*sin^2}}]},
        Rewritten[{"Use ", identity, ", and multiply out."},
          WithoutWaveQuotients[Expand[f*(Last[identity]/First[identity])^k, x], x], x] /;
        IntegerQ[k] && k <= 6]] /;
    m*n != 0 && Min[m, n] < 0]

(* product-to-sum: Turn the product of sines and cosines into a sum.
   Example: Sin[2*x]*Sin[5*x]
   Example: Sin[x]*Cos[3*x]
   Example: Cos[x]*Cos[2*x]*Cos[3*x]
   Example: x*Sin[x]^3 *)
Int[f_, x_Symbol] :=
  With[{waves = Times @@ Select[FactorsOf[f], MemberQ[{Sin, Cos, Sinh, Cosh}, Head[PowerBase[#]]] && !FreeQ[#, x] &]},
    With[{powers = Map[PowerExponent[#] &, FactorsOf[waves]], w = f/waves},
      With[{sum = Expand[TrigReduce[waves, x], x]},
        Rewritten[
          Switch[waves,
            Sin[_]*Sin[_], {"Use ", {Sin["A"]*Sin["B"], (Cos["A" - "B"] - Cos["A" + "B"])/2}, "."},
            Cos[_]*Cos[_], {"Use ", {Cos["A"]*Cos["B"], (Cos["A" - "B"] + Cos["A" + "B"])/2}, "."},
            Sin[_]*Cos[_], {"Use ", {Sin["A"]*Cos["B"], (Sin["A" - "B"] + Sin["A" + "B"])/2}, "."},
            _, {"By the product-to-sum identities, ", {waves, sum}, "."}],
          Dist[w, sum], x] /;
        sum =!= waves] /;
      AllTrue[powers, IGtQ[#, 0] &] && 2 <= Total[powers] <= 8 && WavesIn[w, x] === {} &&
        AllTrue[WavesIn[waves, x], LinearQ[First[#], x] &] && (w =!= 1 || FalseQ[SineCosinePowers[f, x]])]] /;
  WavesIn[f, x] =!= {}
