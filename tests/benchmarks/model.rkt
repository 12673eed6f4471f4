#lang racket
;; passby's by-value rules in PLT Redex, as far as fib needs them. Usage: racket model.rkt N
;; To be fair to Redex, substitution is plain Racket, and no parameter gets a store variable.
(require redex/reduction-semantics)

(define-language Core
  (expr ::= answer id (expr expr) (primitive expr expr) (if expr expr expr))
  (answer ::= number boolean (fun id expr))
  (primitive ::= + - <)
  (id ::= variable-not-otherwise-mentioned)
  (Context ::= hole (Context expr) (answer Context)
           (primitive Context expr) (primitive answer Context) (if Context expr expr)))

(define (replace body old new)
  (cond [(eq? body old) new]
        [(or (not (pair? body)) (and (eq? (first body) 'fun) (eq? (second body) old))) body]
        [else (for/list ([part body]) (replace part old new))]))

(define meanings (hash '+ + '- - '< <))

(define step
  (reduction-relation
   Core
   (--> (rho any_store (in-hole Context id_read))
        (rho any_store (in-hole Context ,(second (assq (term id_read) (term any_store))))))
   (--> (rho any_store (in-hole Context ((fun id_x expr_body) answer_given)))
        (rho any_store (in-hole Context ,(replace (term expr_body) (term id_x) (term answer_given)))))
   (--> (rho any_store (in-hole Context (primitive number_a number_b)))
        (rho any_store (in-hole Context ,((hash-ref meanings (term primitive)) (term number_a) (term number_b)))))
   (--> (rho any_store (in-hole Context (if boolean expr_yes expr_no)))
        (rho any_store (in-hole Context ,(if (term boolean) (term expr_yes) (term expr_no)))))))

(module+ main
  (define size (string->number (vector-ref (current-command-line-arguments) 0)))
  (define program `(rho ((fib (fun n (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))) (fib ,size)))
  (define began (current-process-milliseconds))
  (define-values (final count)
    (for/fold ([state program] [count 0]) ([_ (in-naturals)] #:break (number? (third state)))
      (values (first (apply-reduction-relation step state)) (add1 count))))
  (printf "fib(~a)=~a: ~a steps/s\n" size (third final)
          (quotient (* 1000 count) (- (current-process-milliseconds) began))))
