; value: 6
> (define x 5)
> (+ x 1)
6
>
