Needs["Primitiva`Internal`"]

(* Functions of w = ProductLog[z], which is the inverse of z = w*E^w. *)

(* function-of-productlog: Take w = ProductLog[z] as the variable; a power of z is a power of w times an exponential.
   Example: ProductLog[a + b*x]^2
   Example: x*Sqrt[c*ProductLog[a*x^2]]
   Example: x^m/(1 + ProductLog[a*x]) *)
Int[u_, x_Symbol] :=
  Module[{g = Last[CallsOf[u, {ProductLog}, x]], f, s, v, k, h},
    f = FactorsThrough[u, g, x];
    s = Together[LogSlope[g[[1]], x]];
    v = u/(f*s);
    k = If[AlgebraicQ[v, x], SteadyRatio[LogSlope[v, x], s, x], False];
    h = If[FalseQ[k], 0, (1 + x)*x^(k - 1)*E^(k*x)*(f /. g -> x)];
    Shorten[If[IntegerQ[k], v/g[[1]]^k, v/(g^k*E^(k*g))], x]*Subst[Int[h, x], x, g] /;
    !FalseQ[k] && FreeQ[k, x] && IntegrableQ[h, x]] /;
  HoldsProductLogQ[u, x]

(* polynomial-times-function-of-productlog: Write the polynomial in powers of the argument of ProductLog.
   Example: x*ProductLog[a + b*x] *)
Int[u_Times, x_Symbol] :=
  With[{f = AlgebraicFactorsOf[u, x], g = Last[CallsOf[u, {ProductLog}, x]]},
    With[{list = Select[InPowersOfLinear[f, g[[1]], x], # =!= 0 &]}, IntegralOfItems[u/f, list, x] /; Length[list] > 1] /;
    PolynomialQ[f, x] && LinearQ[g[[1]], x] && OnlyThroughQ[u/f, g, x]] /;
  HoldsProductLogQ[u, x]
