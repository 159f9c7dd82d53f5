Needs["Primitiva`Internal`"]

(* Integrals that parts cannot reduce. Each is the power series of its integrand, integrated term by term. *)

(* $Erf has the derivative 2*E^($Sign*z^2)/Sqrt[Pi]. *)
TwinTable[ErrorFunctions, {$Erf, $Sign},
  "erf" -> {Erf, -1},
  "erfi" -> {Erfi, 1}]

(* The derivatives of $Si and $Ci are a sine and a cosine over z, whose second derivatives are $Sign times them. *)
TwinTable[WaveIntegrals, {$Si, $Ci, $Sign},
  "circular" -> {SinIntegral, CosIntegral, -1},
  "hyperbolic" -> {SinhIntegral, CoshIntegral, 1}]

(* The derivative of $Fresnel[z] is $Wave[Pi*z^2/2], and that of $CoFresnel[z] is $CoWave[Pi*z^2/2].
   The series of $Fresnel[z] starts at z^$Order. *)
TwinTable[FresnelIntegrals, {$Fresnel, $Wave, $CoFresnel, $CoWave, $Sign, $Order},
  "fresnels" -> {FresnelS, Sin, FresnelC, Cos, -1, 3},
  "fresnelc" -> {FresnelC, Cos, FresnelS, Sin, 1, 1}]

(* Whether l and z are linear and multiples of each other. *)
SameZeroQ[l_, z_, x_] := LinearQ[l, x] && LinearQ[z, x] && ProportionalQ[z, l, x]

BeginTwins[ErrorFunctions]

(* error-function-over-argument: Integrate the power series of $Erf term by term.
   Example: $Erf[b*x]/x *)
Int[$Erf[z_]/l_, x_Symbol] :=
  2*z*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2}, $Sign*z^2]/(Sqrt[Pi]*D[l, x]) /;
  SameZeroQ[l, z, x]

(* error-function-over-its-derivative: Integrate the power series of $Erf over its derivative term by term.
   Example: E^(c - $Sign*b^2*x^2)*$Erf[b*x] *)
Int[E^v_*$Erf[z_], x_Symbol] :=
  With[{c = Simplify[Expand[v + $Sign*z^2]]},
    E^c*z^2*HypergeometricPFQ[{1, 1}, {3/2, 2}, -$Sign*z^2]/(Sqrt[Pi]*D[z, x]) /; FreeQ[c, x]] /;
  LinearQ[z, x]

(* error-function-over-derivative-and-argument: Integrate the power series of $Erf over its derivative term by term.
   Example: E^(c - $Sign*b^2*x^2)*$Erf[b*x]/x *)
Int[E^v_*$Erf[z_]/l_, x_Symbol] :=
  With[{c = Simplify[Expand[v + $Sign*z^2]]},
    2*E^c*z*HypergeometricPFQ[{1/2, 1}, {3/2, 3/2}, -$Sign*z^2]/(Sqrt[Pi]*D[l, x]) /; FreeQ[c, x]] /;
  SameZeroQ[l, z, x]

EndTwins[]

(* complementary-error-function: Erfc is 1 less Erf.
   Example: Erfc[b*x]/x
   Example: E^(x^2)*Erfc[x] *)
Int[u_*Erfc[z_], x_Symbol] :=
  Int[u, x] - Int[u*Erf[z], x] /;
  LinearQ[z, x] &&
    (SameZeroQ[1/u, z, x] ||
      MatchQ[u, w_.*E^v_ /; FreeQ[Expand[v - z^2], x] && (w === 1 || SameZeroQ[1/w, z, x])])

(* wave-times-error-function: Write the wave with exponentials, one of which is the derivative of the error function.
   Example: Cosh[c + b^2*x^2]*Erf[b*x] *)
Int[(w:(Sin | Cos | Sinh | Cosh))[v_]*(f:(Erf | Erfc | Erfi))[z_], x_Symbol] :=
  IntegralOfEach[f[z], ExpandTrigToExp[w[v], x], x] /;
  LinearQ[z, x] && QuadraticQ[v, x] && EqQ[D[v, x]^2, If[TrigQ[w], -1, 1]*D[z^2, x]^2]

BeginTwins[WaveIntegrals]

(* sine-integral-over-argument: Integrate the power series of $Si term by term.
   Example: $Si[b*x]/x *)
Int[$Si[z_]/l_, x_Symbol] :=
  z*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2, 3/2}, $Sign*z^2/4]/D[l, x] /;
  SameZeroQ[l, z, x]

(* cosine-integral-over-argument: $Ci is a logarithm and a power series; integrate term by term.
   Example: $Ci[b*x]/x *)
Int[$Ci[z_]/l_, x_Symbol] :=
  Dist[1/D[l, x],
    EulerGamma*Log[l] + Log[z]^2/2 + $Sign*z^2*HypergeometricPFQ[{1, 1, 1}, {3/2, 2, 2, 2}, $Sign*z^2/4]/8] /;
  SameZeroQ[l, z, x]

EndTwins[]

(* exponential-integral-over-argument: Ei is a logarithm, a piecewise constant and a power series; integrate term by term.
   Example: ExpIntegralEi[b*x]/x *)
Int[ExpIntegralEi[z_]/l_, x_Symbol] :=
  Dist[1/D[l, x],
    z*HypergeometricPFQ[{1, 1, 1}, {2, 2, 2}, z] + EulerGamma*Log[l] + Log[-z]^2/2 +
      Log[l]*(ExpIntegralEi[z] + ExpIntegralE[1, -z])] /;
  SameZeroQ[l, z, x]

BeginTwins[FresnelIntegrals]

(* fresnel-over-argument: Integrate the power series of $Fresnel term by term.
   Example: $Fresnel[b*x]/x *)
Int[$Fresnel[z_]/l_, x_Symbol] :=
  (Pi/2)^(($Order - 1)/2)*z^$Order/($Order^2*D[l, x])*
    HypergeometricPFQ[{$Order/4, $Order/4}, {$Order/2, $Order/4 + 1, $Order/4 + 1}, -Pi^2*z^4/16] /;
  SameZeroQ[l, z, x]

(* fresnel-times-other-derivative: This is half the derivative of the product of the Fresnel integrals, and half a power series.
   Example: $CoWave[Pi*b^2*x^2/2]*$Fresnel[b*x] *)
Int[$CoWave[v_]*$Fresnel[z_], x_Symbol] :=
  Dist[1/D[z, x],
    $Fresnel[z]*$CoFresnel[z]/2 + $Sign*Pi*z^4*HypergeometricPFQ[{1, 1}, {5/4, 7/4, 2}, -Pi^2*z^4/16]/24] /;
  LinearQ[z, x] && EqQ[v, Pi*z^2/2]

(* shifted-wave-times-fresnel: Take the constant out of the wave by the addition theorem.
   Example: Sin[c + Pi*x^2/2]*$Fresnel[x] *)
Int[u_.*(w:(Sin | Cos))[v_]*$Fresnel[z_], x_Symbol] :=
  With[{k = SteadyRatio[D[v, x], Pi*z*D[z, x], x]},
    With[{c = Simplify[Expand[v - k*Pi*z^2/2]]},
      w[c]*Int[u*Cos[Pi*z^2/2]*$Fresnel[z], x] + k*w[c + Pi/2]*Int[u*Sin[Pi*z^2/2]*$Fresnel[z], x] /; c =!= 0] /;
    k === 1 || k === -1] /;
  LinearQ[z, x]

(* exponential-times-fresnel: Write the exponential as a cosine and a sine.
   Example: E^(c + I*Pi*x^2/2)*$Fresnel[x] *)
Int[u_.*E^v_*$Fresnel[z_], x_Symbol] :=
  With[{k = SteadyRatio[D[v, x], Pi*z*D[z, x], x]},
    With[{c = E^Simplify[Expand[v - k*Pi*z^2/2]]},
      c*Int[u*Cos[Pi*z^2/2]*$Fresnel[z], x] + c*k*Int[u*Sin[Pi*z^2/2]*$Fresnel[z], x]] /;
    k === I || k === -I] /;
  LinearQ[z, x]

EndTwins[]
