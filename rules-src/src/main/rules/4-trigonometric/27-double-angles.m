(* Integrands that are simpler in twice the angle, or as a sum of single waves. *)

Needs["Primitiva`Internal`"]

(* trig-double-angle: The product of the sine and the cosine is half the sine of twice the angle.
   Example: Sqrt[a + b*Sin[x]*Cos[x]]
   Example: 1/Sqrt[a + b*Sinh[x]*Cosh[x]] *)
Int[(a_ + b_.*(F:(Sin | Sinh))[v_]*G_[v_])^n_, x_Symbol] :=
  Int[(a + b*F[Dist[2, v]]/2)^n, x] /;
  FreeQ[{a, b, n}, x] && !IntegerQ[n] && G === If[F === Sin, Cos, Cosh] && LinearQ[v, x]

(* Whether u is a product of positive powers of waves whose slopes differ, and not by a factor of 2 alone. *)
DistantWavesQ[u_, x_Symbol] :=
  AllTrue[FactorsOf[u], IGtQ[PowerExponent[#], 0] && MemberQ[{Sin, Cos, Sinh, Cosh}, Head[PowerBase[#]]] &] &&
    With[{slopes = Table[D[v, x], {_[v], Map[PowerBase, FactorsOf[u]]}]},
      FreeQ[slopes, x] && AnyTrue[slopes, !MemberQ[{1/2, 1, 2}, #/First[slopes]] &]]

(* waves-of-multiple-angles: Write the product as a sum of single sines and cosines.
   Example: Cos[x]*Sin[6*x]^2
   Example: Sinh[x]*Cosh[3*x/2]*Sinh[5*x/2] *)
Int[u:((Sin | Cos | Sinh | Cosh)[_]^_.*_), x_Symbol] :=
  Int[TrigReduce[u, x], x] /;
  DistantWavesQ[u, x] && ListQ[TrigFunctions[u, x]]
