q-student-number = Numéro
q-marks = Points
q-total-mark = Total

# The teacher's form.
assignment-new = Nouveau devoir
assignment-lead = Transformez en devoir le projet choisi ci-dessus. Chaque étudiant reçoit ses propres données, travaille sans connexion et rend sa copie dans un petit fichier ou un message.
assignment-title = Titre
assignment-statement = Votre énoncé. Sabil y ajoute le dessin et les données de chaque étudiant.
assignment-stages = Étapes à traiter
assignment-varied = Données qui varient avec le numéro de l’étudiant
assignment-by = ± { $percent } %
assignment-by-how-much = Ampleur de la variation : { $what }
assignment-questions = Ajouter des exercices de Sabil (sélection : { $count })
assignment-give-formulas = Donner les formules. Pour Hardy Cross, seule la loi de perte de charge est donnée.
assignment-allow-checking = Les étudiants peuvent vérifier leurs cases et demander des indices avant de rendre leur copie
assignment-not-secure = Ce n’est pas un examen sécurisé. Le devoir contient tout ce qu’il faut pour en trouver les réponses, et un étudiant peut saisir n’importe quel nom.
assignment-make = Créer le devoir
assignment-checking = Vérification du sujet de chaque étudiant…
assignment-no-title = Donnez un titre au devoir.
assignment-too-wordy = Le titre est limité à { $title } caractères, et l’énoncé à { $statement }.
assignment-no-work = Choisissez au moins une étape ou un exercice.
assignment-bad-count = L’effectif doit être un entier de 1 à { $most }.
assignment-too-large = Ce réseau est trop grand pour un calcul à la main. Un devoir compte au plus { $most } tronçons.
assignment-in-stage = L’étape « { $stage } » ne peut pas être donnée en devoir. { $cause }
assignment-nothing-to-work = Dans ce projet, elle ne comporte rien à calculer à la main.
assignment-too-long = Elle a plus de { $most } cases, ou des cases sans valeur.
assignment-no-variant = Sabil n’a pas trouvé de sujet réaliste pour l’étudiant n° { $student }. Faites moins varier les données. Résultat du dernier essai : { $cause }
assignment-no-pressure = Un nœud a une pression négative.
assignment-odd-speed = La vitesse la plus élevée est de { $speed }, loin de celle de votre projet.
assignment-made = Le devoir est prêt. Le sujet de chaque étudiant a été résolu et vérifié. Étudiants : { $students }.
assignment-made-alike = Le devoir est prêt. Aucune donnée ne varie : tous les étudiants ont les mêmes valeurs dans votre problème. Étudiants : { $students }.
assignment-made-with-repeats = Le devoir est prêt, mais certains étudiants ont les mêmes données. Sujets différents : { $different }. Étudiants : { $students }. Pour en avoir plus, faites varier davantage de données.

# Handing out.
assignment-code = Devoir { $code }
assignment-hand-out = Distribuer
assignment-mark = Corriger les copies
assignment-unsaved = Le stockage de ce navigateur est plein ou désactivé. Téléchargez dès maintenant le fichier du devoir : il vous le faudra pour corriger les copies.
assignment-on-devices = Sur téléphone et ordinateur
assignment-on-devices-about = L’exemplaire de Sabil s’ouvre directement sur le devoir, sans connexion. Transmettez-le par message ou sur une clé USB. Le petit fichier est pour les étudiants qui ont déjà Sabil. Gardez l’un des deux, pour pouvoir corriger sur n’importe quel appareil.
assignment-save-copy = Sabil avec le devoir
assignment-save-file = Fichier du devoir
assignment-try = Voir côté étudiant
assignment-no-copy = Le fichier sabil.html n’a pas pu être récupéré. Réessayez avec une connexion, ou ouvrez ce devoir dans sabil.html pour y enregistrer l’exemplaire.
assignment-on-paper = Sur papier
assignment-students = Étudiants { $from } à { $to }
assignment-in-moodle = Chaque partie devient une question à part, avec toutes les données nécessaires. Moodle ne note que les résultats finaux. Variantes de chacune : { $count }.

# The list, and opening one.
assignment-yours = Devoirs de votre enseignant
assignment-open = Ouvrir un fichier de devoir
assignment-remove = Supprimer « { $title } »
assignment-remove-ask = Supprimer « { $title } » de cet appareil, avec le travail déjà fait et les copies rendues ? Cette action est définitive.
assignment-not-here = Ce devoir n’est pas sur cet appareil. Rouvrez son fichier ou son lien.
assignment-not-ours = Ce fichier n’est pas un devoir de Sabil. Rien n’a été modifié.
assignment-newer = Ce devoir vient d’une version plus récente de Sabil. Mettez Sabil à jour, puis rouvrez-le.
assignment-damaged = Ce devoir est tronqué ou abîmé. Redemandez-le.
project-is-assignment = C’est un devoir, et non un projet. Ouvrez-le en bas de la page « Testez-vous ».

# The student's pages.
assignment-your-name = Votre nom
assignment-your-number = Votre numéro dans la classe, de 1 à { $most }
assignment-number-why = Votre enseignant vous donne ce numéro, qui détermine vos données. Votre travail est enregistré sur cet appareil au fil de la saisie.
assignment-bad-number = Votre numéro doit être un entier de 1 à { $most }. Demandez-le à votre enseignant.
assignment-ask-passes = Corrigez les débits initiaux par la méthode de Hardy Cross. Itérations : { $passes }. Ordre des mailles : { $order }. { $sign }, et n = { $divisor }.
assignment-fill-in = Remplissez les cases vides. Une case accepte aussi un calcul, comme 800×3,75÷1000.
assignment-sizes = Choisissez chaque diamètre parmi ces diamètres intérieurs, en { $unit } : { $sizes }.
assignment-earlier = Une case en pointillés reprend votre réponse d’une partie précédente, où elle est notée.
assignment-either-direction = Prenez comme positif l’un ou l’autre sens de parcours d’une maille, et gardez-le jusqu’au bout.
assignment-hand-in = Rendre la copie
assignment-unreadable = Cases illisibles : { $count }
assignment-as-number = Vous rendez votre copie sous le numéro { $number }.
assignment-no-name = Écrivez votre nom, et votre copie apparaîtra ici.
assignment-how-to-send = Envoyez le fichier à votre enseignant, ou copiez le texte dans un message. Tous deux contiennent vos réponses dans leur état actuel. Si vous en changez une, rendez de nouveau votre copie.
assignment-save-hand-in = Enregistrer ma copie
assignment-copy-hand-in = Copier le texte
assignment-long-text = Ce texte est peut-être trop long pour un seul message. Envoyez le fichier.

# Taking the hand-ins in.
hand-in-lead = Déposez ici toutes les copies, choisissez leurs fichiers ou collez les messages. Une discussion enregistrée en entier convient aussi. Sabil recorrige chaque copie à partir de ses réponses.
hand-in-paste = Copies reçues par message
hand-in-choose = Choisir des fichiers
hand-in-take-text = Importer le texte
hand-in-pasted = Texte collé
hand-in-stored = Copies gardées sur cet appareil
hand-in-from = { $source } : { $told }
hand-in-taken = Copies importées : { $count }.
hand-in-none = Aucune copie ne s’y trouve.
hand-in-damaged = La copie qui suit les mots « { $line } » est tronquée ou abîmée. Redemandez-la.
hand-in-newer = La copie qui suit les mots « { $line } » vient d’une version plus récente de Sabil. Mettez Sabil à jour, puis importez-la de nouveau.
hand-in-foreign = La copie rendue par { $name } (n° { $number }) concerne un autre devoir, { $code }. Elle a été écartée.
hand-in-no-such-number = La copie rendue par { $name } porte le numéro { $number }, qui n’existe pas dans cette classe. Elle a été écartée.
hand-in-repeated = La copie rendue par { $name } (n° { $number }) est déjà là. Elle ne compte qu’une fois.
hand-in-older = { $name } (n° { $number }) a rendu une copie plus récente : celle-ci a été écartée.
hand-in-replaces = { $name } (n° { $number }) avait déjà rendu une copie. Celle-ci la remplace.
hand-in-shared-number = Le numéro { $number } a été utilisé à la fois par { $name } et par { $other }. Les deux copies sont corrigées.
hand-in-shared-name = Le nom { $name } apparaît sous deux numéros, { $number } et { $other }. Les deux copies sont corrigées.
hand-in-unsaved = Le stockage de ce navigateur est plein ou désactivé : ces copies seront perdues à la fermeture de la page. Gardez leurs fichiers.

# The class's report.
report-summary = Copies rendues : { $count } sur { $students }. Note moyenne : { $mean } %.
report-marks = Notes
report-cells = Cases fausses
report-mistakes = Erreurs
report-project = Projeter sans les noms
report-close = Fermer
report-band = { $from } à { $to } %
report-percent = { $percent } %
report-students = Étudiants : { $count }
report-cell-in = { $part } : { $cell }
report-counts-in = { $part } : nombre d’étudiants qui se sont trompés à chaque case
report-case-at = Par exemple à la case « { $cell } ».
report-case = Remarque faite sur une copie, à la case « { $cell } » : { $told }
report-no-cells = Aucune case n’est fausse.
report-no-mistakes = Aucune erreur n’a pu être identifiée.
report-score = { $part } : { $earned } sur { $total }
report-mistake-at = { $mistake }, à la case « { $cell } »
report-name = Nom
report-out-of = { $part } : barème
report-first-mistake = Première erreur
report-csv = Notes en CSV
report-excel = Notes pour Excel
report-remove = Supprimer cette copie
report-missing = Rien n’a été reçu de ces numéros : { $numbers }.
report-weights = Chaque case vaut un point, et toutes les parties ont le même poids dans le total. Touchez un nom pour voir sa copie corrigée.
