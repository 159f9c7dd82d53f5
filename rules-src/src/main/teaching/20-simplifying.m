Needs["Primitiva`Internal`"]

(* log-laws: Simplify by the laws of logarithms.
   Example: Log[E^Cos[x]]
   Example: x*Log[Sqrt[x]] *)
Int[f_, x_Symbol] :=
  With[{{log, ___} = Select[CallsOf[f, {Log}, x], PlainLog[#, x] =!= # &]},
    Rewritten[{"By the laws of logarithms, ", {log, PlainLog[log, x]}, "."}, f /. log -> PlainLog[log, x], x]] /;
  !FreeQ[f, Log] && OnRealLineQ[x]

PlainLog[Log[c_^z_], x_] := z*Log[c] /; (c === E || c > 0) && RealValuedQ[z]
PlainLog[Log[z_^n_], x_] := n*Log[z] /; FractionQ[n] && -1 < n < 1
PlainLog[log_, _] := log

(* exponent-laws: Write the exponentials as one.
   Example: 2^x*E^x
   Example: 2^x*3^x
   Example: Sin[x]/(E^x)^(1/3) *)
Int[f_, x_Symbol] :=
  With[{powers = Select[FactorsOf[f], !FalseQ[ExponentOfE[#, x]] &]},
    With[{product = Times @@ powers, merged = If[
        MatchQ[powers, {a_^z_, b_^z_} /; RationalQ[a, b]],
        (Times @@ Map[PowerBase[#] &, powers])^PowerExponent[First[powers]],
        E^Collect[Total[Map[ExponentOfE[#, x] &, powers]], x]]},
      Rewritten[{"By the laws of exponents, ", {product, merged}, "."}, f/product*merged, x]] /;
    (Length[powers] > 1 || AnyTrue[powers, PowerQ[PowerBase[#]] &]) && OnRealLineQ[x]]

ExponentOfE[c_^z_, x_] := z*Log[c] /; (c === E || c > 0) && LinearQ[z, x] && RealValuedQ[z]
ExponentOfE[(c_^z_)^n_, x_] := n*z*Log[c] /; (c === E || c > 0) && LinearQ[z, x] && RealValuedQ[z] && RationalQ[n]
ExponentOfE[_, _] := False

(* wave-quotient: Write the product or quotient of trigonometric functions more simply.
   Example: Cos[x]*Tan[x]
   Example: Sin[x]/Cos[x]^2 *)
Int[f_, x_Symbol] :=
  With[{{w, _, _, _, _} = SineCosinePowers[f, x], g = WithoutWaveQuotients[f, x]},
    Rewritten[{"Simplify: ", {f/w, g/w}, "."}, g, x] /;
    Length[WavesIn[g, x]] < Length[WavesIn[f, x]] && g =!= f || LeafCount[g] < LeafCount[f] && !FalseQ[Quoted[g, x]]]

(* cancel: Write the integrand as one fraction in lowest terms, with its denominator factored.
   Example: (x^2 - 1)/(x^3 - 1)
   Example: 1/(x + 1/x)
   Example: 1/(x^2 + 2*x + 1)
   Example: (Cos[x]^2 - Sin[x]^2)/(Cos[x] - Sin[x]) *)
Int[f_, x_Symbol] :=
  With[{g = Together[f]},
    With[{words = Which[
        !RationalFunctionQ[f, x], If[!SumBelowQ[g] && LeafCount[g] < LeafCount[f], "Factor, and cancel.", False],
        !PolynomialQ[Numerator[f], x] || !PolynomialQ[Denominator[f], x], "Write the integrand as one fraction.",
        Exponent[Denominator[g], x] < Exponent[Denominator[f], x], "Factor, and cancel.",
        PowerQ[f] && PowerExponent[NonfreeFactors[g, x]] < PowerExponent[f], "Factor the denominator.",
        True, False]},
      Rewritten[{words}, g, x] /; !FalseQ[words]]] /;
  SumBelowQ[f] && If[RationalFunctionQ[f, x],
    Exponent[Numerator[f], x] <= 24 && Exponent[Denominator[f], x] <= 24,
    !AlgebraicQ[f, x] && LeafCount[f] <= 40 && ExpansionSize[f, x] <= 20]

SumBelowQ[f_] := AnyTrue[FactorsOf[Denominator[f]], SumQ[PowerBase[#]] &]

(* One polynomial over another, both of modest degree. *)
PlainFractionQ[f_, x_] :=
  SumBelowQ[f] && AllTrue[{Numerator[f], Denominator[f]}, PolynomialQ[#, x] && Exponent[#, x] <= 24 &]
