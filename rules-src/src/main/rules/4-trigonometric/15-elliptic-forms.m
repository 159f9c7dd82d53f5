(* The elliptic integrals in which the reductions of 30-change-of-variable.m end. *)

(* Each wave as a cosine: $Wave[v] is $Crest*Cos[$Turn*v - $Lag]. *)
TwinTable[WavePhases, {$Wave, $CoWave, $Slope, $Crest, $Turn, $Lag},
  "sin" -> {Sin, Cos, 1, 1, 1, Pi/2},
  "cos" -> {Cos, Sin, -1, 1, 1, 0},
  "sinh" -> {Sinh, Cosh, 1, -I, I, Pi/2},
  "cosh" -> {Cosh, Sinh, 1, 1, I, 0}]

BeginTwins[WavePhases]
(* root-of-wave-linear: In half the angle this is Legendre's integral of the second kind.
   Example: Sqrt[a + b*$Wave[c + d*x]]
   Example: Sqrt[$Wave[x]] *)
Int[Sqrt[a_. + b_.*$Wave[e_. + f_.*x_]], x_Symbol] :=
  With[{w = a + b*$Wave[e + f*x], top = a + b*$Crest},
    2*Sqrt[w]/Sqrt[w/top]*EllipticE[($Turn*(e + f*x) - $Lag)/2, 2*b*$Crest/top]/($Turn*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2*$Crest^2]

(* reciprocal-root-of-wave-linear: In half the angle this is Legendre's integral of the first kind.
   Example: 1/Sqrt[a + b*$Wave[c + d*x]] *)
Int[1/Sqrt[a_. + b_.*$Wave[e_. + f_.*x_]], x_Symbol] :=
  With[{w = a + b*$Wave[e + f*x], top = a + b*$Crest},
    2*Sqrt[w/top]/Sqrt[w]*EllipticF[($Turn*(e + f*x) - $Lag)/2, 2*b*$Crest/top]/($Turn*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2*$Crest^2]

(* An antiderivative in v of 1/((c + d*$Wave[v])*Sqrt[a + b*$Wave[v]]). *)
WaveThirdKind[a_, b_, c_, d_, $Wave[v_]] :=
  With[{w = a + b*$Wave[v], top = a + b*$Crest, peak = c + d*$Crest},
    2*Sqrt[w/top]/Sqrt[w]*EllipticPi[2*d*$Crest/peak, ($Turn*v - $Lag)/2, 2*b*$Crest/top]/($Turn*peak)]

(* pole-and-root-of-wave-linear: In half the angle this is Legendre's integral of the third kind.
   Example: 1/((c + d*$Wave[x])*Sqrt[a + b*$Wave[x]]) *)
Int[1/((c_ + d_.*$Wave[e_. + f_.*x_])*Sqrt[a_. + b_.*$Wave[e_. + f_.*x_]]), x_Symbol] :=
  WaveThirdKind[a, b, c, d, $Wave[e + f*x]]/f /;
  FreeQ[{a, b, c, d, e, f}, x] && NeQ[a^2, b^2*$Crest^2] && NeQ[c^2, d^2*$Crest^2] && NeQ[b*c, a*d]

(* root-of-wave-square: This is Legendre's integral of the second kind.
   Example: Sqrt[a + b*$Wave[c + d*x]^2] *)
Int[Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]^2], x_Symbol] :=
  With[{w = $Wave[e + f*x]^2},
    Sqrt[a + b*w]/Sqrt[1 + b*w/a]*EllipticE[$Turn*(e + f*x) + Pi/2 - $Lag, -b*$Crest^2/a]/($Turn*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a + b*$Crest^2, 0]

(* pole-and-root-of-wave-square: This is Legendre's integral of the third kind.
   Example: 1/((c + d*$Wave[x]^2)*Sqrt[a + b*$Wave[x]^2]) *)
Int[1/((c_ + d_.*$Wave[e_. + f_.*x_]^2)*Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]^2]), x_Symbol] :=
  With[{w = $Wave[e + f*x]^2},
    Sqrt[1 + b*w/a]/Sqrt[a + b*w]*
      EllipticPi[-d*$Crest^2/c, $Turn*(e + f*x) + Pi/2 - $Lag, -b*$Crest^2/a]/($Turn*c*f)] /;
  FreeQ[{a, b, c, d, e, f}, x] && NeQ[a + b*$Crest^2, 0] && NeQ[c + d*$Crest^2, 0] && NeQ[b*c, a*d]

(* For the roots of a + b*$Wave[v] and c + d*$Wave[v]: {k, amplitude, parameter}, such that the derivative of
   k*EllipticF[amplitude, parameter] is b*c - a*d over both roots. *)
TwoRootLegendre[a_, b_, c_, d_, $Wave[v_]] :=
  With[{t = $Wave[v], cross = b*c - a*d, ratio = Rt[(c + d*$Crest)/(a + b*$Crest), 2]},
    {2*$Slope*(c + d*t)/(ratio*$CoWave[v])*Sqrt[cross*($Crest - t)/((a + b*$Crest)*(c + d*t))]*
       Sqrt[-cross*($Crest + t)/((a - b*$Crest)*(c + d*t))],
     ArcSin[ratio*Sqrt[a + b*t]/Sqrt[c + d*t]],
     (a + b*$Crest)*(c - d*$Crest)/((a - b*$Crest)*(c + d*$Crest))}]

TwoRootsQ[a_, b_, c_, d_, $Wave] :=
  NeQ[b*c, a*d] && NeQ[a^2, b^2*$Crest^2] && NeQ[c^2, d^2*$Crest^2]

(* two-wave-roots-first-kind: The quotient of the roots is the sine of the amplitude.
   Example: 1/(Sqrt[a + b*$Wave[x]]*Sqrt[c + d*$Wave[x]]) *)
Int[1/(Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]]*Sqrt[c_ + d_.*$Wave[e_. + f_.*x_]]), x_Symbol] :=
  With[{{k, phi, m} = TwoRootLegendre[a, b, c, d, $Wave[e + f*x]]},
    k*EllipticF[phi, m]/((b*c - a*d)*f)] /;
  FreeQ[{a, b, c, d, e, f}, x] && TwoRootsQ[a, b, c, d, $Wave]

(* two-wave-roots-second-kind: The quotient of the roots is the sine of the amplitude.
   Example: ($Crest + $Wave[x])/(Sqrt[a + b*$Wave[x]]*(c + d*$Wave[x])^(3/2)) *)
Int[($Crest + $Wave[e_. + f_.*x_])/(Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]]*(c_ + d_.*$Wave[e_. + f_.*x_])^(3/2)), x_Symbol] :=
  With[{{k, phi, m} = TwoRootLegendre[a, b, c, d, $Wave[e + f*x]]},
    -(a - b*$Crest)*k*EllipticE[phi, m]/((b*c - a*d)^2*f)] /;
  FreeQ[{a, b, c, d, e, f}, x] && TwoRootsQ[a, b, c, d, $Wave]

(* two-wave-roots-third-kind: The quotient of the roots is the sine of the amplitude.
   Example: Sqrt[c + d*$Wave[x]]/Sqrt[a + b*$Wave[x]] *)
Int[Sqrt[c_ + d_.*$Wave[e_. + f_.*x_]]/Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]], x_Symbol] :=
  With[{{k, phi, m} = TwoRootLegendre[a, b, c, d, $Wave[e + f*x]]},
    k*EllipticPi[d*(a + b*$Crest)/(b*(c + d*$Crest)), phi, m]/(b*f)] /;
  FreeQ[{a, b, c, d, e, f}, x] && TwoRootsQ[a, b, c, d, $Wave]

(* An antiderivative in v of 1/((g + h*$Wave[v])*Sqrt[a + b*$Wave[v]]*Sqrt[c + d*$Wave[v]]). *)
TwoRootThirdKind[a_, b_, c_, d_, g_, h_, $Wave[v_]] :=
  With[{{k, phi, m} = TwoRootLegendre[a, b, c, d, $Wave[v]]},
    h*k*EllipticPi[(a + b*$Crest)*(d*g - c*h)/((c + d*$Crest)*(b*g - a*h)), phi, m]/
      ((b*g - a*h)*(c*h - d*g)) -
    d*k*EllipticF[phi, m]/((b*c - a*d)*(c*h - d*g))]

(* two-wave-roots-and-pole: The quotient of the roots is the sine of the amplitude.
   Example: 1/((g + h*$Wave[x])*Sqrt[a + b*$Wave[x]]*Sqrt[c + d*$Wave[x]]) *)
Int[1/((g_ + h_.*$Wave[e_. + f_.*x_])*Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]]*Sqrt[c_ + d_.*$Wave[e_. + f_.*x_]]), x_Symbol] :=
  TwoRootThirdKind[a, b, c, d, g, h, $Wave[e + f*x]]/f /;
  FreeQ[{a, b, c, d, e, f, g, h}, x] && TwoRootsQ[a, b, c, d, $Wave] && NeQ[b*g, a*h] && NeQ[c*h, d*g] &&
    NeQ[g^2, h^2*$Crest^2]
EndTwins[]

BeginTwins[WavePhases, {"sin", "cos"}]
(* root-of-wave-and-of-wave-linear: The tangent of half the angle from a crest or a trough is the sine of the amplitude.
   Example: 1/(Sqrt[$Wave[x]]*Sqrt[2 + 3*$Wave[x]])
   Example: 1/(Sqrt[d*$Wave[x]]*Sqrt[2 - 3*$Wave[x]]) *)
Int[1/(Sqrt[d_.*$Wave[v_]]*Sqrt[a_ + b_.*$Wave[v_]]), x_Symbol] :=
  With[{t = $Wave[v], s = Sign[b]},
    2*Sqrt[s*t]*Sqrt[Dist[1/(a + s*b), a + b*t]]/(Sqrt[d*t]*Sqrt[a + b*t]*D[v, x])*
      EllipticF[ArcSin[-$Slope*s*$CoWave[v]/(1 + s*t)], (s*b - a)/(s*b + a)]] /;
  FreeQ[d, x] && RationalQ[a, b] && a^2 < b^2 && LinearQ[v, x]
EndTwins[]

BeginTwins[WavePhases, {"sin", "cos", "cosh"}]
(* reciprocal-root-of-wave-square: This is Legendre's integral of the first kind.
   Example: 1/Sqrt[a + b*$Wave[c + d*x]^2] *)
Int[1/Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]^2], x_Symbol] :=
  With[{w = $Wave[e + f*x]^2},
    Sqrt[1 + b*w/a]/Sqrt[a + b*w]*EllipticF[$Turn*(e + f*x) + Pi/2 - $Lag, -b/a]/($Turn*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a + b, 0]
EndTwins[]

(* reciprocal-root-of-sinh-square: With the Gudermannian as amplitude this is a real integral of the first kind.
   Example: 1/Sqrt[a + b*Sinh[c + d*x]^2] *)
Int[1/Sqrt[a_ + b_.*Sinh[e_. + f_.*x_]^2], x_Symbol] :=
  With[{v = e + f*x, w = a + b*Sinh[e + f*x]^2},
    Cosh[v]*Sqrt[w*Sech[v]^2/a]/Sqrt[w]*EllipticF[ArcTan[Sinh[v]], 1 - b/a]/f] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a, b]

(* root-of-sinh-square-over-cosh-square: With the Gudermannian as amplitude this is a real integral of the second kind.
   Example: Sech[c + d*x]^2*Sqrt[a + b*Sinh[c + d*x]^2] *)
Int[Sech[e_. + f_.*x_]^2*Sqrt[a_ + b_.*Sinh[e_. + f_.*x_]^2], x_Symbol] :=
  With[{v = e + f*x, w = a + b*Sinh[e + f*x]^2},
    Sech[v]*Sqrt[w]/Sqrt[w*Sech[v]^2/a]*EllipticE[ArcTan[Sinh[v]], 1 - b/a]/f] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a, b]

BeginTwins[Secants]
(* secant-and-root-of-wave-linear: In half the angle this is Legendre's integral of the third kind.
   Example: $Recip[x]/Sqrt[a + b*$Wave[x]] *)
Int[$Recip[e_. + f_.*x_]/Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]], x_Symbol] :=
  WaveThirdKind[a, b, 0, 1, $Wave[e + f*x]]/f /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2*$Edge^2]

(* secant-and-two-wave-roots: The quotient of the roots is the sine of the amplitude.
   Example: $Recip[x]/(Sqrt[a + b*$Wave[x]]*Sqrt[c + d*$Wave[x]]) *)
Int[$Recip[e_. + f_.*x_]/(Sqrt[a_ + b_.*$Wave[e_. + f_.*x_]]*Sqrt[c_ + d_.*$Wave[e_. + f_.*x_]]), x_Symbol] :=
  TwoRootThirdKind[a, b, c, d, 0, 1, $Wave[e + f*x]]/f /;
  FreeQ[{a, b, c, d, e, f}, x] && TwoRootsQ[a, b, c, d, $Wave]

(* For the root of a + b*$Recip[v]: {k, amplitude, parameter}, such that the derivative of
   k*EllipticF[amplitude, parameter] is b*$Recip[v] over the root. *)
SecantLegendre[a_, b_, $Recip[v_]] :=
  With[{t = $Recip[v], top = If[LtQ[a + b*$Edge, 0], Sqrt[a + b*$Recip[v]]/Sqrt[(a + b*$Recip[v])/(a + b*$Edge)],
      Rt[a + b*$Edge, 2]]},
    {2*$RecipSlope*top/$CoRecip[v]*Sqrt[b*($Edge - t)/(a + b*$Edge)]*Sqrt[-b*($Edge + t)/(a - b*$Edge)],
     ArcSin[Sqrt[a + b*t]/top],
     (a + b*$Edge)/(a - b*$Edge)}]

(* secant-root-first-kind: The root is a multiple of the sine of the amplitude.
   Example: $Recip[x]/Sqrt[a + b*$Recip[x]] *)
Int[$Recip[e_. + f_.*x_]/Sqrt[a_ + b_.*$Recip[e_. + f_.*x_]], x_Symbol] :=
  With[{{k, phi, m} = SecantLegendre[a, b, $Recip[e + f*x]]},
    k*EllipticF[phi, m]/(b*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2*$Edge^2]

(* secant-root-second-kind: The root is a multiple of the sine of the amplitude.
   Example: $Recip[x]*($Edge + $Recip[x])/Sqrt[a + b*$Recip[x]] *)
Int[$Recip[e_. + f_.*x_]*($Edge + $Recip[e_. + f_.*x_])/Sqrt[a_ + b_.*$Recip[e_. + f_.*x_]], x_Symbol] :=
  With[{{k, phi, m} = SecantLegendre[a, b, $Recip[e + f*x]]},
    -(a - b*$Edge)*k*EllipticE[phi, m]/(b^2*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2*$Edge^2]

(* secant-root-third-kind: The root is a multiple of the sine of the amplitude.
   Example: 1/Sqrt[a + b*$Recip[x]] *)
Int[1/Sqrt[a_ + b_.*$Recip[e_. + f_.*x_]], x_Symbol] :=
  With[{{k, phi, m} = SecantLegendre[a, b, $Recip[e + f*x]]},
    -k*EllipticPi[(a + b*$Edge)/a, phi, m]/(a*f)] /;
  FreeQ[{a, b, e, f}, x] && NeQ[a^2, b^2*$Edge^2]

(* secant-root-and-pole: The root is a multiple of the sine of the amplitude.
   Example: $Recip[x]/((c + d*$Recip[x])*Sqrt[a + b*$Recip[x]]) *)
Int[$Recip[e_. + f_.*x_]/((c_ + d_.*$Recip[e_. + f_.*x_])*Sqrt[a_ + b_.*$Recip[e_. + f_.*x_]]), x_Symbol] :=
  With[{{k, phi, m} = SecantLegendre[a, b, $Recip[e + f*x]]},
    k*EllipticPi[d*(a + b*$Edge)/(a*d - b*c), phi, m]/((b*c - a*d)*f)] /;
  FreeQ[{a, b, c, d, e, f}, x] && NeQ[a^2, b^2*$Edge^2] && NeQ[c^2, d^2*$Edge^2] && NeQ[b*c, a*d]
EndTwins[]
