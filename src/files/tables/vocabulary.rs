//! What people call each column, in English, French and Arabic.
//!
//! Case, accents, hamza, spaces and the Arabic article do not count. Words such as "pipe" and "of"
//! may be added to any entry. Where two meanings share a name, the first that fits the unit wins.

use super::meaning::Meaning;

pub(super) const NODE_WORDS: &str = "node nodes junction junctions noeud noeuds jonction عقده عقد نقطه";
pub(super) const PIPE_WORDS: &str = "pipe pipes link conduite conduites troncon troncons tuyau canalisation انبوب انابيب ماسوره مواسير قناه خط";
pub(super) const LINKING_WORDS: &str = "of the at de du des la le au d l عند في";
/// Often a count of the rows, so a second name column wins over it.
pub(super) const SERIAL_WORDS: &str = "no n nr num number numero index رقم تسلسل م ت";
pub(super) const SOURCE_WORDS: &str = "tank reservoir resvr source tower chateau bache خزان مصدر منبع";
/// They may stand beside a source's word in its name.
pub(super) const BESIDE_SOURCE_WORDS: &str =
    "water eau elevated main storage sureleve principal ماء مياه عالي رييسي ارضي";
pub(super) const JUNCTION_WORDS: &str = "junction node demand noeud jonction عقده";
pub(super) const ID_WORDS: &str = "id name no number label nom numero اسم رقم";
pub(super) const HOUR_WORDS: &str = "hour hours hr hrs time times period periods interval heure heures periode periodes \
    tranche tranches intervalle temps ساعه ساعات وقت زمن فتره فترات";
/// Those of them that may head a count of the periods, and not their hours.
pub(super) const PERIOD_WORDS: &str =
    "period periods interval periode periodes tranche tranches intervalle فتره فترات";
pub(super) const DURATION_WORDS: &str = "duration duree مده";
/// Before a unit, they make it another.
pub(super) const SCALE_WORDS: &str =
    "100 1000 103 106 x103 x106 thousand thousands million millions mille milliers الف مليون";
pub(super) const USE_WORDS: &str = "use usage used demand consumption draft draw outflow consommation consomme demande \
    distribution besoin besoins استهلاك مستهلك مستهلكه طلب سحب احتياج";
pub(super) const CUMULATIVE_WORDS: &str = "cumulative cumulated accumulated cum cumul cumule cumulee cumules cumulees σ \
    تجميعي تجميعيه تراكمي تراكميه";
pub(super) const YES_WORDS: &str = "yes y true oui vrai نعم 1 x";
pub(super) const UNIT_WORDS: &str = "unit units unite unites وحده واحده وحدات";

const IDS: &str = "id|name|label|code|ref|nom|désignation|repère|identifiant|الاسم|الرمز|المعرف|\
    no|n|nr|num|number|numéro|index|الرقم|التسلسل|م|ت";

pub(super) const NODES: &[(Meaning, &str)] = &[
    (Meaning::Id, IDS),
    (
        Meaning::Id,
        "node|nodes|node id|node name|junction|junctions|point|i|nœud|nœuds|jonction|sommet|العقدة|العقد|النقطة",
    ),
    (
        Meaning::X,
        "x|x coord|x coordinate|coord x|coordinate x|coordinates x|easting|east|abscisse|coordonnée x|coordonnées x|\
         س|الإحداثي س|الإحداثي x|الإحداثيات س|الإحداثيات x|الإحداثي السيني",
    ),
    (
        Meaning::Y,
        "y|y coord|y coordinate|coord y|coordinate y|coordinates y|northing|north|ordonnée|coordonnée y|coordonnées y|\
         ص|الإحداثي ص|الإحداثي y|الإحداثيات ص|الإحداثيات y|الإحداثي الصادي",
    ),
    (
        Meaning::Level,
        "z|level|elevation|elev|ground level|ground elevation|ground|gl|rl|reduced level|altitude|cote|cotes|\
         cote terrain|cote terrain naturel|cote tn|cote sol|ctn|ct|niveau|altimétrie|المنسوب|المناسيب|منسوب الأرض|\
         منسوب الأرض الطبيعية|منسوب سطح الأرض|المنسوب الأرضي|المنسوب الطبيعي|الارتفاع|ارتفاع الأرض",
    ),
    (
        Meaning::Demand,
        "q|qn|qnd|qi|qp|q max|qh max|demand|demands|base demand|nodal demand|water demand|peak demand|flow|nodal flow|\
         peak flow|peak hourly flow|outflow|consumption|withdrawal|draw off|discharge|demande|demande base|débit|\
         débit nodal|débits nodaux|débit pointe|débit pointe horaire|débit soutiré|soutirage|consommation|besoin|\
         besoins|الغزارة|التدفق|التصريف|التصرف|الطلب|الاستهلاك|السحب|الاحتياج|التدفق العقدي|الغزارة العقدية|\
         الغزارة المسحوبة|الغزارة الساعية الأعظمية|التدفق الساعي الأقصى",
    ),
    (
        Meaning::Area,
        "a|s|area|served area|area served|surface|superficie|aire|surface desservie|المساحة|المساحة المخدمة|\
         المساحة المخدومة",
    ),
    (
        Meaning::Density,
        "density|population density|densité|densité population|الكثافة|الكثافة السكانية|كثافة السكان",
    ),
    (
        Meaning::Population,
        "pop|population|people|persons|inhabitants|habitants|nombre habitants|hab|السكان|عدد السكان|التعداد|\
         التعداد السكاني|عدد الأفراد",
    ),
    (Meaning::Source, "type|kind|nature|source|is source|tank|reservoir|النوع|المصدر|الخزان"),
    (
        Meaning::SourceHeight,
        "tank|reservoir|tank height|source height|tower height|water height|hauteur réservoir|hauteur château|\
         hauteur château eau|hauteur eau|الخزان|ارتفاع الخزان|ارتفاع الماء|ارتفاع المياه",
    ),
    (
        Meaning::SourceHead,
        "h|head|total head|fixed head|source head|water level|hgl|fixed hgl|fixed grade|hydraulic grade|charge|charge totale|cote piézométrique|cp|\
         niveau eau|الضاغط|الضاغط الكلي|الحمولة|منسوب الماء|منسوب المياه|المنسوب البيزومتري",
    ),
];

pub(super) const PIPES: &[(Meaning, &str)] = &[
    (Meaning::Id, IDS),
    (
        Meaning::Id,
        "pipe|pipes|pipe id|pipe name|link|link id|line|section|segment|reach|conduite|conduites|tronçon|tronçons|\
         tuyau|canalisation|الأنبوب|الأنابيب|الماسورة|المواسير|القناة|الخط|الوصلة|المقطع|رقم المقطع|رقم الوصلة",
    ),
    (
        Meaning::From,
        "from|from node|start|start node|begin|upstream|node 1|n1|node i|i|source|de|du|début|départ|origine|amont|\
         initial|nœud 1|nœud i|من|البداية|بداية|الأولى|العقدة 1|الابتدائية|الانطلاق",
    ),
    (
        Meaning::To,
        "to|to node|end|end node|stop|downstream|node 2|n2|node j|j|target|à|au|vers|fin|arrivée|extrémité|aval|\
         destination|final|nœud 2|nœud j|إلى|النهاية|الثانية|العقدة 2|النهائية|الوصول",
    ),
    (Meaning::Ends, "from to|start end|ends|nodes|de à|amont aval|extrémités|nœuds|من إلى|الطرفان|العقد"),
    (
        Meaning::Length,
        "l|len|length|lengths|pipe length|length scaled|length user defined|distance|long|longueur|longueurs|ل|الطول|الأطوال|المسافة",
    ),
    (
        Meaning::Diameter,
        "d|ø|dn|dia|diam|diameter|diameters|size|nominal diameter|nominal dia|nominal size|diamètre|diamètres|diamètre nominal|\
         diamètre normalisé|diamètre commercial|ق|القطر|الأقطار|القطر الاسمي|القطر التجاري|القطر المختار",
    ),
    (
        Meaning::InnerDiameter,
        "di|id|d int|d inner|ø int|int|inner|inside|internal|bore|inner diameter|inside diameter|internal diameter|\
         inner dia|diameter inner|diameter inside|diameter internal|intérieur|diam int|diamètre int|\
         diamètre intérieur|diamètre interne|الداخلي|القطر الداخلي",
    ),
    (
        Meaning::OuterDiameter,
        "de|od|do|d ext|d outer|ø ext|ext|outer|outside|external|outer diameter|outside diameter|external diameter|\
         outer dia|diameter outer|diameter outside|diameter external|extérieur|diam ext|diamètre ext|\
         diamètre extérieur|diamètre externe|الخارجي|القطر الخارجي",
    ),
    (Meaning::Wall, "wall|wall thickness|thickness|épaisseur|ép|السماكة|السمك|سماكة الجدار|سمك الجدار"),
    (
        Meaning::C,
        "c|chw|hw|hwc|c factor|c value|c coefficient|coefficient c|hazen williams|hazen williams c|c hazen williams|\
         hazen williams coefficient|coefficient hazen williams|المعامل c|معامل هازن|معامل هازن وليامز|\
         معامل هازن ويليامز|معامل هيزن وليامز",
    ),
    (Meaning::K, "k|r|resistance|resistance coefficient|coefficient k|المقاومة|معامل المقاومة|المعامل k"),
    (
        Meaning::Roughness,
        "k|ks|e|ε|epsilon|roughness|absolute roughness|roughness coefficient|rugosité|rugosité absolue|\
         coefficient rugosité|الخشونة|الخشونة المطلقة|معامل الخشونة",
    ),
    (
        Meaning::DarcyF,
        "f|λ|lambda|darcy|darcy f|friction factor|darcy friction factor|coefficient frottement|معامل الاحتكاك",
    ),
    (
        Meaning::MinorLoss,
        "minor loss|minor losses|minor loss coefficient|minor k|km|σk|singularités|pertes singulières|الفواقد الموضعية|الفواقد الثانوية",
    ),
    (
        Meaning::Loop,
        "loop|loop no|loop id|circuit|mesh|maille|n maille|boucle|الحلقة|رقم الحلقة|الدارة|الدائرة",
    ),
    (
        Meaning::AssumedFlow,
        "q|q0|qa|flow|discharge|assumed|assumed q|q assumed|assumed flow|assumed discharge|initial flow|initial q|\
         débit|débit initial|débit supposé|débit arbitraire|débit fictif|répartition arbitraire|الغزارة|التدفق|\
         التصريف|التصرف|الغزارة المفترضة|الغزارة الافتراضية|التدفق المفترض|التدفق الافتراضي|التصريف المفترض|\
         التصرف المفترض|التصرف المفروض|التوزيع الافتراضي",
    ),
];
