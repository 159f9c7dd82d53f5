Needs["Primitiva`Internal`"]

(* Inverse sines and cosines with other arguments, in exponents, and beside logarithms. *)

BeginTwins[InverseWaves]

(* arc-from-branch-point: The argument starts at a branch point of $Arc, so x is a sine of half the angle, up to a piecewise constant.
   Example: (a + b*$Arc[Sqrt[-$Level*$Curve] + d*x^2])^2
   Example: 1/$Arc[Sqrt[-$Level*$Curve] - 2*x^2] *)
Int[(a_. + b_.*$Arc[c_ + d_.*x_^2])^n_, x_Symbol] :=
  With[{h = If[$Curve > 0, Sinh, Sin][x/2 - $Arc[c]/2], t = $Arc[c + d*x^2]},
    x/(h /. x -> t)*Subst[Int[(a + b*x)^n*D[h, x], x], x, t]] /;
  FreeQ[{a, b, c, d, n}, x] && NumberQ[c] && EqQ[$Level + $Curve*c^2, 0]

(* log-times-arc-over-root: Integrate by parts against the power of $Arc times its derivative.
   Example: Log[h*(f + g*x)^m]*$Arc[c*x]/$Root[c*x] *)
Int[u_*Log[v_]*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  With[{w = $Slope*(a + b*$Arc[c*x])^(n + 1)/(b*c*(n + 1)), s = Together[D[v, x]/v]},
    Log[v]*w - Int[s*w, x] /; RationalFunctionQ[s, x]] /;
  FreeQ[{a, b, c}, x] && IGtQ[n, 0] && u === 1/$Root[c*x]

(* exponential-of-arc: Take $Arc as the variable.
   Example: x*f^(c*$Arc[a + b*x])
   Example: E^($Arc[2*x]^2) *)
Int[u_.*F_^(k_.*$Arc[c_. + d_.*x_]^n_.), x_Symbol] :=
  With[{s = RationalBeside[u, $Root[c + d*x], x]},
    With[{w = F^(k*x^n)*(s /. x -> ($Wave[x] - c)/d)*If[s === u, $CoWave[x], 1]},
      $Slope/d*Subst[Int[w, x], x, $Arc[c + d*x]] /; IntegrableQ[w, x]] /;
    !FalseQ[s] && (PolynomialQ[s, x] || $Curve < 0 || F =!= E || !IntegerQ[k])] /;
  FreeQ[{F, c, d, k, n}, x]

EndTwins[]

BeginTwins[InverseWaves, {"arcsinh", "arccosh"}]

(* exponential-of-arc-as-root: The exponential of $Arc is algebraic.
   Example: E^$Arc[a*x]/x^2
   Example: x*E^(2*$Arc[x^2]) *)
Int[u_.*E^(n_.*$Arc[z_]), x_Symbol] :=
  Int[Expand[u*If[n > 0, z + $Root[z], $Level*($Root[z] - z)]^Abs[n], x], x] /;
  IntegerQ[n] && !FreeQ[z, x]

EndTwins[]
