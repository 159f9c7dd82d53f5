Needs["Primitiva`Internal`"]

(* A factor that is free of circular and hyperbolic functions, times a function of them. *)

TrigHeads[] := {Sin, Cos, Tan, Cot, Sec, Csc, Sinh, Cosh, Tanh, Coth, Sech, Csch}

TrigCalls[u_, x_] := CallsOf[u, TrigHeads[], x]

(* The product of the factors of u that hold a circular or hyperbolic function of x. *)
TrigFactorsOf[u_, x_] := Times @@ Select[FactorsOf[u], HoldsTrigQ[#, x] &]

(* Whether u is a polynomial in sines and cosines, circular or hyperbolic, with constant coefficients. *)
WavePolynomialQ[u_, x_] :=
  Which[
    FreeQ[u, x], True,
    SumQ[u] || ProductQ[u], AllTrue[u, WavePolynomialQ[#, x] &],
    PowerQ[u], IGtQ[PowerExponent[u], 0] && WavePolynomialQ[PowerBase[u], x],
    True, SingleWaveQ[u]]

(* Whether u is a rational function of circular and hyperbolic functions of linear arguments. *)
RationalInTrigQ[u_, x_] :=
  Which[
    FreeQ[u, x], True,
    SumQ[u] || ProductQ[u], AllTrue[u, RationalInTrigQ[#, x] &],
    PowerQ[u], IntegerQ[PowerExponent[u]] && RationalInTrigQ[PowerBase[u], x],
    True, (TrigQ[u] || HyperbolicQ[u]) && With[{_[v] = u}, LinearQ[v, x]]]

SingleWaveQ[u_] := MemberQ[{Sin, Cos, Sinh, Cosh}, Head[u]]

(* u as one cancelled quotient in exponentials. *)
InExponentials[u_, x_] := With[{{f, t} = ExponentialForm[TrigToExp[u, x], x]}, Together[f] /. x -> t]

InExponentials[u_, x_] := Together[TrigToExp[u, x]]

(* products-of-waves: Write the products and powers of sines and cosines as a sum of single ones.
   Example: x*Sin[a + b*x]^2*Cos[a + b*x]
   Example: Sinh[x]^3/Sqrt[x]
   Example: E^(a*x)*Sinh[b*x]*Cosh[c*x] *)
Int[u_, x_Symbol] :=
  With[{t = TrigFactorsOf[u, x]},
    With[{w = TrigReduce[SinCosForm[t, x], x]}, IntegralOfEach[u/t, w, x] /; w =!= t] /;
    WavePolynomialQ[SinCosForm[t, x], x] && !SingleWaveQ[t]] /;
  HoldsTrigQ[u, x]

(* polynomial-times-trigonometric: Integrate by parts against the part of the integral of the trigonometric factor that is free of logarithms.
   Example: x*Sec[a + b*x]^2
   Example: x^2*Tanh[x]^3
   Example: x*Cos[x]/Sin[x]^(3/2) *)
Int[u_Times, x_Symbol] :=
  With[{t = TrigFactorsOf[u, x]},
    With[{v = Total[Select[TermList[IntHide[t, x]], HoldsTrigQ[#, x] && InverseFunctionFreeQ[#, x] &]], p = u/t},
      With[{rest = If[RationalInTrigQ[t, x], InExponentials[t - D[v, x], x], 0]},
        p*v - IntegralOfEach[D[p, x], v, x] + IntegralOfItems[p, {rest}, x] /;
        RationalInTrigQ[t, x] || EqQ[t, D[v, x]] && IntegrableQ[D[p, x]*v, x]] /;
      v =!= 0] /;
    !FreeQ[u/t, x] && PolynomialQ[u/t, x] && TrigOfLinearOnlyQ[t, x]] /;
  HoldsTrigQ[u, x]

(* polynomial-over-trigonometric-poles: Write the trigonometric factor with exponentials, whose poles lead to polylogarithms.
   Example: x*Tan[a + b*x]
   Example: x^2/(a + b*Cosh[x]) *)
Int[u_Times, x_Symbol] :=
  With[{t = TrigFactorsOf[u, x]},
    Int[u/t*InExponentials[t, x], x] /; !FreeQ[u/t, x] && PolynomialQ[u/t, x] && RationalInTrigQ[t, x]] /;
  HoldsTrigQ[u, x]

(* Whether x occurs in u only inside circular and hyperbolic functions of linear arguments. *)
TrigOfLinearOnlyQ[u_, x_] :=
  With[{calls = TrigCalls[u, x]},
    AllTrue[calls, Function[_[v], LinearQ[v, x]]] && FreeQ[u /. Map[# -> UnusedSymbol[u] &, calls], x]]

(* trigonometric-quotient-without-poles: The quotient is a polynomial in sines and cosines, as its exponential form shows.
   Example: Cos[x]^2/(x*(1 + Sin[x]))
   Example: x^m/(1 + Tanh[x]) *)
Int[u_Times, x_Symbol] :=
  With[{t = TrigFactorsOf[u, x]},
    With[{w = ExponentialSum[t, x]},
      IntegralOfEach[u/t, Collect[w /. E^z_ :> InWaves[z] /; TrigQ[First[TrigCalls[t, x]]] && !FreeQ[z, x], x], x] /;
      !FalseQ[w]] /;
    !FreeQ[u/t, x] && AlgebraicQ[u/t, x] && RationalInTrigQ[t, x] && !SingleWaveQ[t]] /;
  HoldsTrigQ[u, x]

(* u as a sum of exponentials; False if it has poles. *)
ExponentialSum[u_, x_] :=
  Module[{{f, t} = ExponentialForm[TrigToExp[u, x], x], poles},
    f = Together[f];
    poles = Times @@ Select[FactorsOf[Denominator[f]], PowerBase[#] =!= x &];
    (Expand[PolynomialQuotient[Numerator[f], poles, x]*poles/Denominator[f], x] /. x -> t) /;
    PolynomialRemainder[Numerator[f], poles, x] === 0]

ExponentialSum[u_, x_] := False

(* E^z by Euler's formula. *)
InWaves[z_] := With[{v = Dist[-I, z]}, Cos[v] + I*Sin[v]]

BeginTwins[InverseWaves]

(* power-of-half-angle-square: The sum is a multiple of the square of a sine of half the angle, so its power is a power of that, up to a piecewise constant.
   Example: x/Sqrt[a + Sqrt[-$Level*$Curve]*a*$Wave[c + d*x]]
   Example: Sqrt[1 - Sqrt[-$Level*$Curve]*$Wave[x]]/x *)
Int[u_*(a_ + b_.*$Wave[v_])^p_, x_Symbol] :=
  With[{h = If[$Curve > 0, Sinh, Sin][Expand[(v - $Arc[Together[-a/b]])/2]]},
    With[{w = NonfreeFactors[h, x]^(2*p)}, (a + b*$Wave[v])^p/w*Int[u*w, x]]] /;
  FreeQ[{a, b}, x] && HalfIntegerQ[p] && LinearQ[v, x] && EqQ[$Level*b^2 + $Curve*a^2, 0] &&
    !TrigOfLinearOnlyQ[u, x]

EndTwins[]
