(* The elementary integrals in which the reductions of 30-change-of-variable.m end. *)

(* The reciprocals of the waves. The derivative of $Recip is $RecipSlope*$Recip*$CoRecip,
   and $CoRecip is zero where $Recip is $Edge or -$Edge. *)
TwinTable[Secants, {$Recip, $CoRecip, $Wave, $RecipSlope, $Edge},
  "sec" -> {Sec, Tan, Cos, 1, 1},
  "csc" -> {Csc, Cot, Sin, -1, 1},
  "sech" -> {Sech, Tanh, Cosh, -1, 1},
  "csch" -> {Csch, Coth, Sinh, -1, I}]

(* An antiderivative of 1/(z^2 + s) in z. *)
InverseSquareSum[z_, s_] :=
  If[PosQ[s], ArcTan[z/Rt[s, 2]]/Rt[s, 2], -ArcTanh[z/Rt[-s, 2]]/Rt[-s, 2]]

BeginTwins[Waves]
(* wave: The integral of $Wave is $CoWave, up to sign.
   Example: $Wave[a + b*x] *)
Int[$Wave[e_. + f_.*x_], x_Symbol] :=
  $Slope*$Curve*$CoWave[e + f*x]/f /;
  FreeQ[{e, f}, x]
EndTwins[]

BeginTwins[TrigFamilies]
(* tangent: $Tan is a logarithmic derivative of $Cos.
   Example: $Tan[a + b*x] *)
Int[$Tan[e_. + f_.*x_], x_Symbol] :=
  $Sign*Log[$Cos[e + f*x]]/f /;
  FreeQ[{e, f}, x]

(* cotangent: $Cot is the logarithmic derivative of $Sin.
   Example: $Cot[a + b*x] *)
Int[$Cot[e_. + f_.*x_], x_Symbol] :=
  Log[$Sin[e + f*x]]/f /;
  FreeQ[{e, f}, x]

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

(* secant-over-tangent-linear: Multiply above and below by $Cos.
   Example: $Sec[x]/(a + b*$Tan[x]) *)
Int[$Sec[v_]/(a_ + b_.*$Tan[v_]), x_Symbol] :=
  Int[1/(a*$Cos[v] + b*$Sin[v]), x] /;
  FreeQ[{a, b}, x] && LinearQ[v, x] && NeQ[b^2, $Sign*a^2]

(* cosecant-over-cotangent-linear: Multiply above and below by $Sin.
   Example: $Csc[x]/(a + b*$Cot[x]) *)
Int[$Csc[v_]/(a_ + b_.*$Cot[v_]), x_Symbol] :=
  Int[1/(a*$Sin[v] + b*$Cos[v]), x] /;
  FreeQ[{a, b}, x] && LinearQ[v, x] && NeQ[b^2, $Sign*a^2]
EndTwins[]

(* An antiderivative in v of 1/(a + b*Cos[v] + c*Sin[v]), or with s = 1 of its hyperbolic twin, for a != b and a
   discriminant that is not zero. Where the integrand plainly has no real pole, the circular form has no jumps. *)
ReciprocalWaveIntegral[a_, b_, c_, v_, -1] :=
  With[{q = If[GtQ[a, 0], 1, -1]*Rt[a^2 - b^2 - c^2, 2]},
    (v + 2*ArcTan[(c*Cos[v] - b*Sin[v])/(a + q + b*Cos[v] + c*Sin[v])])/q] /;
  GtQ[a^2 - b^2 - c^2, 0] && GtQ[a^2, 0]

ReciprocalWaveIntegral[a_, b_, c_, v_, -1] :=
  2*InverseSquareSum[c + (a - b)*Tan[v/2], Expand[a^2 - b^2 - c^2]]

ReciprocalWaveIntegral[a_, b_, c_, v_, 1] :=
  2*InverseSquareSum[c - (a - b)*Tanh[v/2], Expand[b^2 - a^2 - c^2]]

BeginTwins[TrigFamilies]
(* reciprocal-of-sine-linear: Substitute for the $Tan of half the angle.
   Example: 1/(a + b*$Sin[c + d*x])
   Example: 1/(5 + 3*$Sin[x]) *)
Int[1/(a_ + b_.*$Sin[e_. + f_.*x_]), x_Symbol] :=
  ReciprocalWaveIntegral[a, 0, b, e + f*x, $Sign]/f /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2 + $Sign*b^2, 0]

(* reciprocal-of-cosine-linear: Substitute for the $Tan of half the angle.
   Example: 1/(a + b*$Cos[c + d*x])
   Example: 1/(3 - 5*$Cos[x]) *)
Int[1/(a_ + b_.*$Cos[e_. + f_.*x_]), x_Symbol] :=
  ReciprocalWaveIntegral[a, b, 0, e + f*x, $Sign]/f /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2]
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
