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
   Example: Sin[x]/(E^x)^(1/3) *)
Int[f_, x_Symbol] :=
  With[{powers = Select[FactorsOf[f], !FalseQ[ExponentOfE[#, x]] &]},
    With[{product = Times @@ powers, merged = E^Collect[Total[Map[ExponentOfE[#, x] &, powers]], x]},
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

(* cancel: Write the integrand as one fraction in lowest terms.
   Example: (x^2 - 1)/(x^3 - 1)
   Example: 1/(x + 1/x) *)
Int[f_, x_Symbol] :=
  With[{g = Together[f]},
    Which[
      !PolynomialQ[Numerator[f], x] || !PolynomialQ[Denominator[f], x],
        Rewritten[{"Write the integrand as one fraction."}, g, x],
      True, Rewritten[{"Factor, and cancel the common factor."}, g, x]] /;
    !PolynomialQ[Numerator[f], x] || !PolynomialQ[Denominator[f], x] ||
      Exponent[Denominator[g], x] < Exponent[Denominator[f], x]] /;
  ModestFractionQ[f, x]

ModestFractionQ[f_, x_] :=
  RationalFunctionQ[f, x] && !PolynomialQ[f, x] && SumBelowQ[f] &&
    Exponent[Numerator[f], x] <= 24 && Exponent[Denominator[f], x] <= 24

SumBelowQ[f_] := AnyTrue[FactorsOf[Denominator[f]], SumQ[PowerBase[#]] &]

(* One polynomial over another. *)
PlainFractionQ[f_, x_] :=
  ModestFractionQ[f, x] && PolynomialQ[Numerator[f], x] && PolynomialQ[Denominator[f], x]

(* multiply-out-simple: Multiply out, which leaves standard integrals.
   Example: Sqrt[x]*(1 + x)
   Example: (1 + E^x)^2 *)
Int[f_, x_Symbol] :=
  With[{g = MultipliedOut[f, 5, x]},
    Rewritten[ExpansionProse[f, x], g, x] /;
    SumQ[g] && AllTrue[g, !FalseQ[Quoted[#, x]] &] && !(PowerQ[f] && LinearQ[PowerBase[f], x])]

(* The sum that f comes to, if that has at most so many terms; or False. *)
MultipliedOut[f_, most_, x_] :=
  If[!SumQ[f] && ExpansionSize[f, x] <= 4*most,
    With[{g = WithoutWaveQuotients[Expand[f, x], x]}, If[SumQ[g] && Length[g] <= most, g, False]],
    False]

ExpansionProse[f_, x_] :=
  If[FreeQ[Denominator[f], x], {"Multiply out."}, {"Divide each term of the numerator by the denominator."}]
