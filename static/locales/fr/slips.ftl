# A slip, told in the student's own numbers. $entry is what they typed.
slip-quoted = « { $name } »
slip-number = { $name } ({ $value })
slip-sign = Votre { $entry } a la bonne valeur absolue, mais le mauvais signe.
slip-unit = Votre { $entry } est juste en { $unit }, mais cette case est en { $own }.
slip-too-large = Votre { $entry } est { $times } fois trop grand. Vérifiez la virgule et les unités.
slip-too-small = Votre { $entry } est { $times } fois trop petit. Vérifiez la virgule et les unités.
slip-term-left-out = Il manque un terme à votre somme : { $term }.
slip-term-sign = Votre somme prend un terme avec le mauvais signe : { $term }.
slip-term-twice = Votre somme compte un terme deux fois : { $term }.
slip-root = On obtient { $entry } en oubliant de prendre la racine de { $base }.
slip-power = On obtient { $entry } en oubliant d’élever { $base } à la puissance { $power }.
slip-conversion = On obtient { $entry } en oubliant le facteur { $factor } qui convertit les unités.
slip-conversion-backwards = On obtient { $entry } en appliquant à l’envers le facteur { $factor } qui convertit les unités.
slip-upside-down = Vous avez divisé { $bottom } par { $top }. Il faut faire l’inverse.
slip-digits = Deux chiffres voisins de votre { $entry } sont intervertis.
slip-misread = Vous avez pris { $taken } là où la formule demande { $meant }.
slip-column = Vous avez utilisé la colonne « { $taken } » là où la formule demande « { $meant } ».
slip-miscopied = Votre { $entry } est la valeur de la case « { $other } ».
slip-result-rounded = Votre { $entry } est trop arrondi. Gardez autant de chiffres que dans les autres cases.
slip-terms-rounded = On obtient { $entry } en arrondissant les termes avant de les additionner.
slip-rounded = On obtient { $entry } en arrondissant d’abord { $value } à { $rounded }.
slip-factor = On obtient { $entry } en oubliant { $factor } dans la formule.
slip-mistyped = On obtient { $entry } en tapant { $typed } au lieu de { $meant }.

# A way of working that differs from the table's, and is right.
habit-unit = Vous avez calculé en { $unit }, alors que le tableau est en { $own }. Vous l’avez fait partout : vous gardez tous vos points.
habit-times-divisor = Vous avez écrit n·h/Q là où le tableau porte h/Q. Vous gardez tous vos points, à condition de ne pas diviser de nouveau par n.
habit-without-divisor = Vous avez écrit h/Q là où le tableau porte n·h/Q. Vous gardez tous vos points, à condition de diviser par n pour trouver Δ.
habit-volumes = Vous avez calculé en volumes, alors que le tableau est en pourcentage du jour. Vous l’avez fait partout : vous gardez tous vos points.
habit-signed-slope = Vous avez donné à J le signe de son débit, et vous l’avez gardé : vous avez donc tous les points.
habit-other-direction = Vous avez pris l’autre sens de parcours d’une maille comme positif. Vous l’avez respecté jusqu’au bout : vous gardez tous vos points.

# A calculation that is typed into a cell.
sum-too-long = Un calcul ne peut pas dépasser { $most } caractères.
sum-too-deep = Un calcul ne peut pas imbriquer plus de { $most } parenthèses, racines et puissances.
sum-unfinished = Le calcul est incomplet.
sum-brackets = Les parenthèses ne se correspondent pas.
sum-no-value = Ce calcul n’a pas de résultat : il divise par zéro, prend la racine d’un nombre négatif ou donne un nombre trop grand.
key-plus = Plus
key-minus = Moins
key-times = Multiplié par
key-divide = Divisé par
key-power = Puissance
key-root = Racine carrée
key-open = Ouvrir une parenthèse
key-close = Fermer la parenthèse
key-pi = Pi
