(* The sine and cosine with their hyperbolic twins. $Sign is the second derivative over the function. *)
TwinTable[TrigFamilies, {$Sin, $Cos, $Tan, $Cot, $Sec, $Csc, $Sign},
  "circular" -> {Sin, Cos, Tan, Cot, Sec, Csc, -1},
  "hyperbolic" -> {Sinh, Cosh, Tanh, Coth, Sech, Csch, 1}]

(* The four waves. The derivative of $Wave is $Slope*$CoWave, the second is $Curve*$Wave,
   and $CoWave^2 is $Level + $Curve*$Wave^2. *)
TwinTable[Waves, {$Wave, $CoWave, $Slope, $Curve, $Level},
  "sin" -> {Sin, Cos, 1, -1, 1},
  "cos" -> {Cos, Sin, -1, -1, 1},
  "sinh" -> {Sinh, Cosh, 1, 1, 1},
  "cosh" -> {Cosh, Sinh, 1, 1, -1}]

(* The inverses of the waves, with the same letters. $Root[z] is $CoWave[$Arc[z]], so the derivative of $Arc[z] is
   $Slope/$Root[z], and $Root[z]^2 is $Level + $Curve*z^2. *)
TwinTable[InverseWaves, {$Arc, $Wave, $CoWave, $Slope, $Curve, $Level, $Root},
  "arcsin" -> {ArcSin, Sin, Cos, 1, -1, 1, Sqrt[1 - #^2] &},
  "arccos" -> {ArcCos, Cos, Sin, -1, -1, 1, Sqrt[1 - #^2] &},
  "arcsinh" -> {ArcSinh, Sinh, Cosh, 1, 1, 1, Sqrt[1 + #^2] &},
  "arccosh" -> {ArcCosh, Cosh, Sinh, 1, 1, -1, Sqrt[# - 1]*Sqrt[# + 1] &}]
