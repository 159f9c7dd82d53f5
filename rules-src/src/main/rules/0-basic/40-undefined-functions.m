(* derivative-of-undefined: The integrand is the derivative of a function of which nothing is known.
   Example: f'[x]
   Example: f''[a + b*x] *)
Int[f_'[a_. + b_.*x_], x_Symbol] :=
  f[a + b*x]/b /;
  FreeQ[{a, b, f}, x] && NeQ[b, 0]
