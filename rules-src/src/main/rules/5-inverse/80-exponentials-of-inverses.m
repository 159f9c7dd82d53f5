Needs["Primitiva`Internal`"]

(* Exponentials of inverse functions that are algebraic in disguise. *)

(* $Arc[z] is ArcTanh[$Tanh[z]]/$Unit, and $Square[z] is 1 - $Tanh[z]^2. *)
TwinTable[InverseTangentsAsArcTanh, {$Arc, $Unit, $Tanh, $Square},
  "arctanh" -> {ArcTanh, 1, # &, 1 - #^2 &},
  "arccoth" -> {ArcCoth, 1, 1/# &, 1 - 1/#^2 &},
  "arctan" -> {ArcTan, I, Expand[I*#] &, 1 + #^2 &},
  "arccot" -> {ArcCot, I, I/# &, 1 + 1/#^2 &}]

(* E^(2*k*ArcTanh[t]). *)
TangentPowers[k_, t_] := (1 + t)^k*(1 - t)^Expand[-k]

BeginTwins[InverseTangentsAsArcTanh]

(* exponential-of-arc-closed: The integrand is the derivative of a rational function times itself.
   Example: E^(n*$Arc[a*x])/(1 - $Unit^2*a^2*x^2)^2 *)
Int[u_.*E^(n_.*$Arc[z_]), x_Symbol] :=
  Module[{w = u*TangentPowers[Expand[n/(2*$Unit)], $Tanh[z]], r = RationalFactors[u, x], done, rest},
    {done, rest} = ReducePowers[w, x];
    Compact[Dist[r/w, done]]*u/r*E^(n*$Arc[z]) /; rest === 0] /;
  FreeQ[n, x] && Not[IntegerQ[n/$Unit]] && RationalFunctionQ[z, x]

(* exponential-of-arc-even: An even multiple gives a rational function of the argument.
   Example: x*E^(2*$Unit*$Arc[a*x]) *)
Int[u_.*E^(n_.*$Arc[z_]), x_Symbol] :=
  Int[u*Together[(1 + $Tanh[z])/(1 - $Tanh[z])]^(n/(2*$Unit)), x] /;
  EvenQ[n/$Unit]

(* exponential-of-arc-odd: An odd multiple gives a rational function of the argument over one square root.
   Example: x*E^($Unit*$Arc[a*x])
   Example: E^(-3*$Unit*$Arc[a + b*x]) *)
Int[u_.*E^(n_.*$Arc[z_]), x_Symbol] :=
  With[{k = n/$Unit},
    Int[u*Together[1 + Sign[k]*$Tanh[z]]^Abs[k]/$Square[z]^(Abs[k]/2), x]] /;
  OddQ[n/$Unit] && AlgebraicQ[u, x]

(* exponential-of-arc: Write the inverse function as a difference of logarithms, which leaves two powers.
   Example: x*E^($Unit*$Arc[a*x]/2)
   Example: E^(n*$Arc[a*x]) *)
Int[u_.*E^(n_.*$Arc[z_]), x_Symbol] :=
  With[{w = u*TangentPowers[Expand[n/(2*$Unit)], $Tanh[z]]}, Int[w, x] /; IntegrableQ[w, x]] /;
  FreeQ[n, x] && (AlgebraicQ[u, x] || OddQ[n/$Unit] && InverseFunctionFreeQ[u, x])

EndTwins[]

(* E^$Arc[z] is 1/z + $Sign[z]*$Root[z], where $Sign[z] is 1 or -1, and $Root[z]^2 is 1/z^2 + $Level. *)
TwinTable[InverseSecantsAsRoots, {$Arc, $Sign, $Root, $Level},
  "arcsech" -> {ArcSech, Sqrt[1/(1 + #)]*Sqrt[1 + #] &, Sqrt[1 - #^2]/# &, -1},
  "arccsch" -> {ArcCsch, 1 &, Sqrt[1 + 1/#^2] &, 1}]

(* The terms of (y + s)^n in which s has this parity, without the odd s, where s^2 is y^2 + level. *)
PartOfPower[y_, level_, n_, parity_] :=
  Expand[Sum[Binomial[n, 2*k + parity]*y^(n - 2*k - parity)*(y^2 + level)^k, {k, 0, Quotient[n - parity, 2]}]]

BeginTwins[InverseSecantsAsRoots]

(* exponential-of-arc-root: The exponential is a sum of a rational function and a root; its inverse is the conjugate.
   Example: x*E^$Arc[a*x]
   Example: E^(-2*$Arc[a*x])/x^2 *)
Int[u_.*E^(n_.*$Arc[z_]), x_Symbol] :=
  With[{k = Abs[n], sign = If[n < 0, (-$Level)^n, 1]},
    sign*Int[Dist[u, PartOfPower[1/z, $Level, k, 0]], x] +
      sign*Sign[n]*$Sign[z]*Int[Dist[u*$Root[z], PartOfPower[1/z, $Level, k, 1]], x]] /;
  IntegerQ[n]

EndTwins[]
