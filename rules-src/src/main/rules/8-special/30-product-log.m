Needs["Primitiva`Internal`"]

(* Functions of w = ProductLog[z], which is the inverse of z = w*E^w. *)

(* function-of-productlog: Take w = ProductLog[z] as the variable; a power of z is a power of w times an exponential.
   Example: ProductLog[a + b*x]^2
   Example: x*Sqrt[c*ProductLog[a*x^2]]
   Example: x^m/(1 + ProductLog[a*x]) *)
Int[u_, x_Symbol] :=
  Module[{g = Last[CallsOf[u, {ProductLog}, x]], z, f, s, v, k, h},
    _[z] = g;
    f = FactorsThrough[u, g, x];
    s = Together[LogSlope[z, x]];
    v = u/(f*s);
    k = If[AlgebraicQ[v, x], SteadyRatio[LogSlope[v, x], s, x], False];
    h = If[FalseQ[k], 0, (1 + x)*x^(k - 1)*E^(k*x)*(f /. g -> x)];
    Shorten[If[IntegerQ[k], v/z^k, v/(g^k*E^(k*g))], x]*Subst[Int[h, x], x, g] /;
    !FalseQ[k] && FreeQ[k, x] && IntegrableQ[h, x]] /;
  HoldsProductLogQ[u, x]

(* polynomial-times-function-of-productlog: Write the polynomial in powers of the argument of ProductLog.
   Example: x*ProductLog[a + b*x] *)
Int[u_Times, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x], {___, _[z]} = CallsOf[u, {ProductLog}, x]},
    With[{list = Select[InPowersOfLinear[f, z, x], # =!= 0 &]}, IntegralOfItems[u/f, list, x] /; Length[list] > 1] /;
    PolynomialQ[f, x] && LinearQ[z, x] && OnlyThroughQ[u/f, ProductLog[z], x]] /;
  HoldsProductLogQ[u, x]
