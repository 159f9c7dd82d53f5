(* Denominators a + b*T^n for a wave T. Their roots are known in T, but not in the tangent that would be substituted. *)

BeginTwins[Waves]
(* wave-binomial-odd: Split the denominator at its roots.
   Example: 1/(a + b*$Wave[x]^3)
   Example: $Wave[x]^2/(1 + $Wave[x]^5) *)
Int[u_./(a_ + b_.*$Wave[v_]^n_), x_Symbol] :=
  With[{k = If[u === 1, 0, PowerExponent[u]], r = Rt[a, n], s = Rt[b, n]},
    Sum[(-r*(-1)^(2*j/n)/s)^k*r/(n*a)*Int[1/(r + (-1)^(-2*j/n)*s*$Wave[v]), x], {j, 0, n - 1}] /; IGeQ[k, 0] && k < n] /;
  FreeQ[{a, b}, x] && OddQ[n] && LeQ[3, n, 15] && (u === 1 || PowerBase[u] === $Wave[v]) && LinearQ[v, x]

(* wave-binomial-even: Split the denominator at its roots in the square of $Wave.
   Example: 1/(a + b*$Wave[x]^6) *)
Int[1/(a_ + b_.*$Wave[v_]^n_), x_Symbol] :=
  With[{r = Rt[-a, n/2], s = Rt[b, n/2]},
    Sum[2*r/(n*a)*Int[1/(r - (-1)^(4*j/n)*s*$Wave[v]^2), x], {j, 0, n/2 - 1}]] /;
  FreeQ[{a, b}, x] && EvenQ[n] && LeQ[6, n, 30] && LinearQ[v, x]
EndTwins[]
