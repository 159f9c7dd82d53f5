(* The elementary integrals in which the reductions of 30-change-of-variable.m end. *)

Needs["Primitiva`Internal`"]

(* The reciprocals of the waves. The derivative of $Recip is $RecipSlope*$Recip*$CoRecip,
   and $CoRecip, which is $CoWave/$Wave, is zero where $Recip is $Edge or -$Edge. $Curve is as in Waves. *)
TwinTable[Secants, {$Recip, $CoRecip, $Wave, $CoWave, $RecipSlope, $Edge, $Curve},
  "sec" -> {Sec, Tan, Cos, Sin, 1, 1, -1},
  "csc" -> {Csc, Cot, Sin, Cos, -1, 1, -1},
  "sech" -> {Sech, Tanh, Cosh, Sinh, -1, 1, 1},
  "csch" -> {Csch, Coth, Sinh, Cosh, -1, I, 1}]

(* An antiderivative of 1/(z^2 + s) in z. *)
InverseSquareSum[z_, s_] :=
  Which[s === 0, -1/z, PosQ[s], ArcTan[z/Rt[s, 2]]/Rt[s, 2], True, -ArcTanh[z/Rt[-s, 2]]/Rt[-s, 2]]

BeginTwins[Waves]
(* wave: The integral of $Wave is $CoWave, up to sign.
   Example: $Wave[a + b*x] *)
Int[$Wave[e_. + f_.*x_], x_Symbol] :=
  $Slope*$Curve*$CoWave[e + f*x]/f /;
  FreeQ[{e, f}, x]
EndTwins[]

BeginTwins[Secants]
(* tangent: $CoRecip is the logarithmic derivative of $Wave, up to sign.
   Example: $CoRecip[a + b*x] *)
Int[$CoRecip[e_. + f_.*x_], x_Symbol] :=
  -$RecipSlope*Log[$Wave[e + f*x]]/f /;
  FreeQ[{e, f}, x]

(* secant-over-tangent-linear: Multiply above and below by $Wave.
   Example: $Recip[x]/(a + b*$CoRecip[x]) *)
Int[$Recip[v_]/(a_ + b_.*$CoRecip[v_]), x_Symbol] :=
  Int[1/(a*$Wave[v] + b*$CoWave[v]), x] /;
  FreeQ[{a, b}, x] && LinearQ[v, x] && NeQ[b^2, $Curve*a^2]
EndTwins[]

BeginTwins[TrigFamilies]
(* secant: Write $Sec as $Cos over its square, and substitute for $Sin.
   Example: $Sec[a + b*x] *)
Int[$Sec[e_. + f_.*x_], x_Symbol] :=
  $Sign*InverseSquareSum[$Sin[e + f*x], $Sign]/f /;
  FreeQ[{e, f}, x]

(* cosecant: Write $Csc as $Sin over its square, and substitute for $Cos.
   Example: $Csc[a + b*x] *)
Int[$Csc[e_. + f_.*x_], x_Symbol] :=
  -ArcTanh[$Cos[e + f*x]]/f /;
  FreeQ[{e, f}, x]

(* reciprocal-of-sinusoid: The derivative of the denominator, over the amplitude, is the variable.
   Example: 1/(a*$Cos[x] + b*$Sin[x]) *)
Int[1/(b_.*$Cos[e_. + f_.*x_] + c_.*$Sin[e_. + f_.*x_]), x_Symbol] :=
  InverseSquareSum[c*$Cos[e + f*x] + $Sign*b*$Sin[e + f*x], $Sign*b^2 - c^2]/f /;
  FreeQ[{b, c, e, f}, x] && NeQ[c^2, $Sign*b^2]
EndTwins[]

(* An antiderivative in v of 1/(a + b*Cos[v] + c*Sin[v]), or with s = 1 of its hyperbolic twin, for a != b.
   Where the integrand plainly has no real pole, the circular form has no jumps. *)
ReciprocalWaveIntegral[a_, b_, c_, v_, -1] :=
  With[{q = If[GtQ[a, 0], 1, -1]*Rt[a^2 - b^2 - c^2, 2]},
    (v + 2*ArcTan[(c*Cos[v] - b*Sin[v])/(a + q + b*Cos[v] + c*Sin[v])])/q] /;
  GtQ[a^2 - b^2 - c^2, 0] && GtQ[a^2, 0]

ReciprocalWaveIntegral[a_, b_, c_, v_, -1] :=
  2*InverseSquareSum[c + (a - b)*Tan[v/2], Expand[a^2 - b^2 - c^2]]

ReciprocalWaveIntegral[a_, b_, c_, v_, 1] :=
  2*InverseSquareSum[c - (a - b)*Tanh[v/2], Expand[b^2 - a^2 - c^2]]

BeginTwins[Waves]
(* reciprocal-of-wave-linear: Substitute for the tangent, circular or hyperbolic, of half the angle.
   Example: 1/(a + b*$Wave[c + d*x])
   Example: 1/(5 + 3*$Wave[x])
   Example: 1/(3 - 5*$Wave[x]) *)
Int[1/(a_ + b_.*$Wave[e_. + f_.*x_]), x_Symbol] :=
  ReciprocalWaveIntegral[a, b*$Wave[0], b*$CoWave[0], e + f*x, $Curve]/f /;
  FreeQ[{a, b, e, f}, x] && NeQ[$Curve*a^2 + $Level*b^2, 0]
EndTwins[]

BeginTwins[Secants]
(* secant-over-secant-linear: Multiply above and below by $Wave.
   Example: $Recip[x]/(a + b*$Recip[x]) *)
Int[$Recip[v_]/(a_ + b_.*$Recip[v_]), x_Symbol] :=
  Int[1/(b + a*$Wave[v]), x] /;
  FreeQ[{a, b}, x] && LinearQ[v, x]
EndTwins[]

(* cosine-over-root-of-double-sine: The squares of Cos[v] + Sin[v] and Cos[v] - Sin[v] are 1 + Sin[2*v] and 1 - Sin[2*v].
   Example: Cos[x]/Sqrt[Sin[2*x]]
   Example: Sin[a + b*x]/Sqrt[Sin[2*a + 2*b*x]] *)
Int[(F:(Sin | Cos))[v_]/Sqrt[Sin[w_]], x_Symbol] :=
  (If[F === Cos, 1, -1]*Log[Cos[v] + Sin[v] + Sqrt[Sin[w]]] - ArcSin[Cos[v] - Sin[v]])/(2*D[v, x]) /;
  LinearQ[v, x] && EqQ[w, 2*v]

BeginTwins[Secants]
(* root-of-secant-square: The radicand is 1 plus or minus the square of $CoRecip, and a multiple of the derivative of that.
   Example: Sqrt[$Edge^2*$Recip[a + b*x]^2]
   Example: Sqrt[1 - $Curve*$CoRecip[x]^2] *)
Int[Sqrt[a_. + b_.*(F:($Recip | $CoRecip))[v_]^2], x_Symbol] :=
  If[$Curve < 0, $RecipSlope*ArcSinh[$CoRecip[v]], ArcSin[$CoRecip[v]]]/D[v, x] /;
  If[F === $Recip, a === 0 && b === $Edge^2, a === 1 && b === -$Curve] && LinearQ[v, x]
EndTwins[]

(* power-of-trigonometric-sum: The other factor is the derivative of the base.
   Example: (a*Cos[x] - b*Csc[x]*Cot[x])*(a*Sin[x] + b*Csc[x])^3 *)
Int[u_Plus*w_Plus^n_Integer, x_Symbol] :=
  With[{k = SteadyRatio[u, D[w, x], x]}, k*w^(n + 1)/(n + 1) /; !FalseQ[k]] /;
  n =!= -1 && FreeTerms[u, x] === 0 && HoldsTrigQ[w, x]

(* {top, k} such that the square of the derivative of w is k*(w^2 - top); or False. Then w'' is k*w. *)
BeginTwins[Waves]
Oscillation[b_.*$Wave[v_], x_] := {-$Level*$Curve*b^2, $Curve*D[v, x]^2} /; FreeQ[b, x] && LinearQ[v, x]
EndTwins[]

Oscillation[b_.*Sqrt[a_ + w_], x_] :=
  With[{{top, k} = Oscillation[w, x]}, {2*a*b^2, k/4} /; EqQ[a^2, top]] /;
  FreeQ[{a, b}, x]

Oscillation[w_, x_] := False

(* nested-half-angles: Each root halves the angle, so the integrand is a multiple of its second derivative.
   Example: Sqrt[2 + Sqrt[2 + 2*Cos[x]]]
   Example: Sqrt[2 - Sqrt[2 + Sqrt[2 + 2*Cosh[a + b*x]]]] *)
Int[u:Sqrt[a_ + b_.*Sqrt[w_Plus]], x_Symbol] :=
  With[{{_, k} = Oscillation[u, x]}, D[u, x]/k] /;
  HoldsTrigQ[w, x]
