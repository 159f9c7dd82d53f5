Needs["Primitiva`Internal`"]

(* mellin-transform: Read the integral from the Mellin transforms of its factors.
   Example: Int[x^a*E^(-b*x^2), {x, 0, Infinity}]
   Example: Int[x^a/(b + x^3)^2, {x, 0, Infinity}]
   Example: Int[Log[1 + 2*x]/x^(4/3), {x, 0, Infinity}]
   Example: Int[Sin[2*x]/x^(4/3), {x, 0, Infinity}]
   Example: Int[Cos[2*x]/x^(2/3), {x, 0, Infinity}]
   Example: Int[ArcTan[2*x]/x^(4/3), {x, 0, Infinity}]
   Example: Int[ArcCot[2*x]/x^(1/3), {x, 0, Infinity}]
   Example: Int[ArcSinh[2*x]/x^(4/3), {x, 0, Infinity}]
   Example: Int[Erf[2*x]/x^(4/3), {x, 0, Infinity}]
   Example: Int[x^(1/3)*Erfc[2*x], {x, 0, Infinity}]
   Example: Int[SinIntegral[2*x]/x^(5/3), {x, 0, Infinity}]
   Example: Int[E^(-x)*CosIntegral[2*x], {x, 0, Infinity}]
   Example: Int[FresnelS[x]/x^(7/2), {x, 0, Infinity}]
   Example: Int[FresnelC[x]/x^(5/3), {x, 0, Infinity}]
   Example: Int[x^(1/3)*AiryAi[2*x], {x, 0, Infinity}]
   Example: Int[AiryAi[-x]/x^(2/3), {x, 0, Infinity}]
   Example: Int[x^(1/3)*AiryAiPrime[x], {x, 0, Infinity}]
   Example: Int[BesselJ[1, 2*x]/x^(4/3), {x, 0, Infinity}]
   Example: Int[E^(-x)*BesselY[0, 2*x], {x, 0, Infinity}]
   Example: Int[x^(1/3)*BesselK[1, 2*x], {x, 0, Infinity}]
   Example: Int[SphericalBesselJ[1, x]/x^(1/3), {x, 0, Infinity}]
   Example: Int[x^(1/3)*ExpIntegralE[2, x], {x, 0, Infinity}]
   Example: Int[x^(1/3)*Gamma[3/2, x], {x, 0, Infinity}]
   Example: Int[x^(1/3)*ExpIntegralEi[-2*x], {x, 0, Infinity}]
   Example: Int[x^(1/3)*Log[x]*E^(-2*x), {x, 0, Infinity}]
   Example: Int[(E^(-x) - Cos[2*x])/x, {x, 0, Infinity}]
   Example: Int[E^(-s*x)*Sin[a*x]/x, {x, 0, Infinity}]
   Example: Int[E^(-x)*Cos[2*x]/x^(1/3), {x, 0, Infinity}]
   Example: Int[E^(-3*x)*Sinh[x]/x, {x, 0, Infinity}]
   Example: Int[E^(-3*x)*Cosh[x]/x^(1/3), {x, 0, Infinity}]
   Example: Int[E^(-x^2)*Sin[x], {x, 0, Infinity}]
   Example: Int[x*E^(x - x^2), {x, 0, Infinity}]
   Example: Int[E^(-x)*Erf[Sqrt[x]], {x, 0, Infinity}]
   Example: Int[E^(-2*x)*Erfi[Sqrt[x]], {x, 0, Infinity}]
   Example: Int[E^(-x)*SinIntegral[2*x], {x, 0, Infinity}]
   Example: Int[E^(-2*x)*SinhIntegral[x], {x, 0, Infinity}]
   Example: Int[x*E^(-x)*BesselJ[2, x], {x, 0, Infinity}]
   Example: Int[E^(-x^2)*BesselI[0, x], {x, 0, Infinity}]
   Example: Int[E^(-2*x)*BesselJ[0, x]^2, {x, 0, Infinity}]
   Example: Int[E^(-x)*StruveH[0, 2*x], {x, 0, Infinity}]
   Example: Int[E^(-2*x)*StruveL[0, x], {x, 0, Infinity}]
   Example: Int[E^(-x)*BesselJ[0, Sqrt[x]]*x^2, {x, 0, Infinity}]
   Example: Int[E^(-x)*LaguerreL[2, 3*x]*x^(1/3), {x, 0, Infinity}]
   Example: Int[E^(-x)*LaguerreL[2, 1/2, 3*x], {x, 0, Infinity}]
   Example: Int[E^(-x)*Hypergeometric0F1[2, x], {x, 0, Infinity}]
   Example: Int[E^(-3*x)*Hypergeometric1F1[1, 2, x], {x, 0, Infinity}]
   Example: Int[E^(-x - 2/x)/x^(1/3), {x, 0, Infinity}]
   Example: Int[E^(-x)/(2 + x)^2, {x, 0, Infinity}]
   Example: Int[E^(-x)/(Sqrt[x]*(2 + x)), {x, 0, Infinity}]
   Example: Int[E^(-x)/(2 + x)^(1/3), {x, 0, Infinity}]
   Example: Int[E^(-x)/Sqrt[2*x + x^2], {x, 0, Infinity}]
   Example: Int[E^(-x)*BesselK[0, 2*x], {x, 0, Infinity}]
   Example: Int[Cos[2*x]/(1 + x^2)^2, {x, 0, Infinity}]
   Example: Int[BesselJ[1, x]^2/x^(5/2), {x, 0, Infinity}]
   Example: Int[BesselJ[1, x]*Sin[2*x]/x^2, {x, 0, Infinity}]
   Example: Int[E^(-x^2)*HermiteH[3, x]/Sqrt[x], {x, 0, Infinity}]
   Example: Int[E^(-x)*Erfi[Sqrt[x/2]]/x, {x, 0, Infinity}]
   Example: Int[E^(-x^2)*Cos[x]*x, {x, 0, Infinity}]
   Example: Int[1/(Sqrt[x]*Sqrt[1 + x]*Sqrt[2 + x]), {x, 0, Infinity}] *)
Int[u_, {x_, 0, Infinity}] :=
  With[{value = ByMellin[u, Infinity, x]}, value /; NamedQ[value]]

(* gaussian-moments: Complete the square. Each even derivative of the polynomial at the centre meets a moment of the Gaussian.
   Example: Int[(x^2 + c)*E^(b*x - a*x^2), {x, -Infinity, Infinity}]
   Example: Int[(x^5 + x)*E^(1 + 3*x - 2*x^2), {x, -Infinity, Infinity}] *)
Int[P_.*E^Q_, {x_, -Infinity, Infinity}] :=
  With[{{c, b, a} = CoefficientList[Q, x]},
    With[{centred = CoefficientList[Subst[P, x, x - b/(2*a)], x]},
      ConditionalExpression[
        Sqrt[Pi]/Sqrt[-a]*E^Simplify[c - b^2/(4*a)]*
          Sum[centred[[2*k + 1]]*Pochhammer[1/2, k]/(-a)^k, {k, 0, Quotient[Length[centred] - 1, 2]}],
        Re[a] < 0]]] /;
  QuadraticQ[Q, x] && PolynomialQ[P, x]

(* gaussian-with-waves: Write the waves with exponentials. Each term is then a Gaussian.
   Example: Int[x*E^(-a*x^2)*Sin[b*x]*Cosh[x], {x, -Infinity, Infinity}] *)
Int[u_*E^Q_, {x_, -Infinity, Infinity}] :=
  With[{v = ExpandTrigToExp[E^Q, u, x]},
    Map[Int[#, {x, -Infinity, Infinity}] &, v] /;
    SumQ[v] && AllTrue[v, MatchQ[#, P_.*E^R_ /; PolynomialQ[P, x] && QuadraticQ[R, x]] &]] /;
  QuadraticQ[Q, x] && Length[CallsOf[u, {Sin, Cos, Sinh, Cosh}, x]] > 1

(* Centre[u, x] is the point about which the first Gaussian, absolute value or quadratic in u is even, or else 0. *)

Centre[u_, x_] := With[{found = Centres[u, x]}, If[found === {}, 0, First[found]]]

Centres[u_, x_] := {} /; AtomQ[u] || FreeQ[u, x]

Centres[Abs[v_], x_] := With[{{a, b} = CoefficientList[v, x]}, {-a/b}] /; LinearQ[v, x]

Centres[E^v_, x_] := With[{{_, b, a} = CoefficientList[v, x]}, {RealCentre[-b/(2*a)]}] /; QuadraticQ[v, x]

Centres[v_^e_, x_] := With[{{_, b, a} = CoefficientList[v, x]}, {RealCentre[-b/(2*a)]}] /; QuadraticQ[v, x] && !IGtQ[e, 0]

Centres[u_, x_] := Fold[Function[{found, part}, Join[found, Centres[part, x]]], {}, u]

RealCentre[c_] := Total[Select[TermList[Expand[c]], ProvablyQ[Element[#, Reals]] &]]

(* Each half must converge by itself, which the terms of their sum do not tell where they cancel. *)

(* mellin-of-both-halves: Fold the line at its centre, and read the integral from Mellin transforms.
   Example: Int[x^2*E^(-b*Abs[x - a]), {x, -Infinity, Infinity}] *)
Int[u_, {x_, -Infinity, Infinity}] :=
  With[{c = Centre[u, x]},
    With[{right = Subst[u, x, c + x], left = Subst[u, x, c - x]},
      With[{value = ByMellin[right + left, Infinity, x]},
        With[{half = ConvergenceOfTerms[right, x]},
          ConditionalExpression[value, half] /;
          !FalseQ[half]] /;
        NamedQ[value]]]]

ConvergenceOfTerms[u_, x_] := With[{{_, _, condition} = MellinPieces[u, Infinity, x]}, condition]

ConvergenceOfTerms[_, _] := False

(* mellin-of-exponential: Take the exponential as the variable, and read the integral from Mellin transforms.
   Example: Int[E^(a*x)/(1 + E^x)^b, {x, -Infinity, Infinity}] *)
Int[u_, {x_, -Infinity, Infinity}] :=
  With[{value = ByMellin[Subst[TrigToExp[u, x], x, Log[x]]/x, Infinity, x]}, value /; NamedQ[value]]

(* beta-integral: Map the range onto 0..1, where this is Euler's Beta integral or a derivative of it.
   Example: Int[x^a*(1 - x)^b, {x, 0, 1}]
   Example: Int[(x - a)^c*Sqrt[b - x], {x, a, b}] *)
Int[u_, {x_, a_, b_}] :=
  With[{v = Subst[u, x, a + (b - a)*x]},
    With[{value = Assuming[b > a, ByMellin[(b - a)*v, 1, x]]},
      ConditionalExpression[value, b > a] /;
      NamedQ[value]] /;
    BetaKindQ[v, x]] /;
  FreeQ[{a, b}, Infinity] && PossiblyQ[b > a]

(* InSine[u, sign, x] is u*dx with x for the sine, where the cosine has the given sign. *)

InSine[u_, sign_, x_] :=
  With[{v = TrigExpand[SinCosForm[u, x]], s = TransformVariable[x]},
    With[{w = v /. {Sin[x] -> s, Cos[x] -> sign*Sqrt[1 - s^2]}}, Subst[w, s, x]/Sqrt[1 - x^2] /; FreeQ[w, x]]]

InSine[_, _, _] := False

(* beta-of-quarter-period: With the sine as the variable this is Euler's Beta integral, or a derivative of it.
   Example: Int[Sin[x]^a*Cos[x]^b, {x, 0, Pi/2}] *)
Int[u_, {x_, 0, Pi/2}] :=
  With[{v = InSine[u, 1, x]},
    With[{value = ByMellin[v, 1, x]}, value /; NamedQ[value]] /;
    !FalseQ[v] && BetaKindQ[v, x]]

(* A logarithm below the fraction line, under a root or inside a function is no derivative in an exponent. *)

BeyondPowersOfLogQ[u_, x_] := !FreeQ[u, Log] &&
  With[{s = TransformVariable[x]}, !PolynomialQ[u /. {Log[x] -> s, Log[1/x] -> -s}, s]]

(* mellin-of-logarithm: Take the size of the logarithm as the variable, and read the integral from Mellin transforms.
   Example: Int[(x^a - 1)/Log[x], {x, 0, 1}] *)
Int[u_, {x_, 0, 1}] :=
  With[{value = ByMellin[E^(-x)*Subst[u, x, E^(-x)], Infinity, x]}, value /; NamedQ[value]] /;
  BeyondPowersOfLogQ[u, x]
