// The wording of title pages. Every pattern is for text in lower case without accents.

const pattern = (...parts: string[]) => new RegExp(parts.join(""));
const { raw } = String;

const WORK = raw`(?:tesis|tesina|trabajo|proyecto|monografia|memoria|disertacion|investigacion|practica|pasantia|grado|titulacion)`;
const OF_WORK = raw`(?: (?:de|del|de la) ${WORK}(?: de ${WORK})?)?`;
const ENDING = raw`(?:es|as|a|s)?(?: ?\((?:a|as|e?s)\)|/a)*`;
const AFTER_LABEL = raw`(?: ?:+ ?|[.,]?$| (?=dra?\b|ing\b|ph\.?d|m\.?sc|mg\b|prof|lic\b))`;

/** A label says whose the names after it are. The first that fits counts. */
export const LABELS = {
  title: /^t?titulo(?: del? (?:la )?(?:tesis|trabajo|proyecto)(?: de grado)?)? ?: ?|^(?:title|tema) ?: ?|^titulo$/,
  advisors: pattern(
    raw`^(?:(?:(?:profesor|docente)${ENDING} )?(?:co-? ?)?(?:director|asesor|tutor|guia|orientador|patrocinante|supervisor|advis[oe]r|direccion)${ENDING}`,
    raw`(?: (?:academic|tematic|metodologic|cientific|extern|intern|tecnic)[oa]| principal| disciplinar| industrial| empresarial| institucional)?${OF_WORK}`,
    raw`|(?:thesis|research|project) (?:advis[oe]r|supervisor|director)s?|profesora?(?= ?:))${AFTER_LABEL}`,
    raw`|^(?:\w+ ){0,4}(?:(?:co-?)?(?:dirigid|asesorad|tutorizad)[oa] por|(?:bajo|con) la (?:direccion|asesoria|tutoria|supervision) del?|(?:supervised|advised|directed) by|under the (?:supervision|direction) of)(?: (?:el|la)\b)? ?:? ?`,
  ),
  authors: pattern(
    raw`^(?:autor|author|researcher|estudiante|student|alumn[oa]|integrante|tesista|postulante|sustentante|investigador|aspirante|candidat[oa]|nombre)${ENDING}(?: investigador${ENDING})?${AFTER_LABEL}`,
    raw`|^(?:(?:${WORK} (?:de grado )?)?(?:presentad|elaborad|realizad|preparad|escrit|cread|desarrollad)[oa](?:\([oa]\))? por|(?:presented|submitted|written) by|(?:que )?p ?r ?e ?s ?e ?n ?t ?a(?: ?n)?)\b ?:? ?|^(?:por|by)(?: ?: ?|$)|^by `,
  ),
  others: pattern(
    raw`^(?:jurado|evaluador|revisor|lector|sinodal|vocal|president|secretari|decan|rector|comite|comision|tribunal|committee|examiner|approved|firma|vo\.? ?bo|(?:profesor|docente)(?:es|as?|s)? (?:informante|comision|corrector|revisor|evaluador|de la asignatura)|(?:director|coordinador)a? del? (?:programa|carrera|escuela|departamento))[^:]{0,30}(?::|$)`,
    raw`|^(?:presentad[oa] a|presented to|submitted to)\b ?:? ?|^(?:miembros? del?|linea de|grupo de investigacion|research (?:group|line|area)|area de|asignatura|materia|curso|modalidad)[^:]{0,25}(?::|$)`,
  ),
};

export type Label = keyof typeof LABELS;

/** What comes before the name of the degree. */
export const FOR_DEGREE = pattern(
  raw`(?:optar|obtener|obtencion|otorgar|opcion|aspirar|alcanzar|acceder|recibir|conferir\w*)\b.{0,24}?\b(?:titulo|grado)(?: y titulo| academico| profesional| universitario)*(?: de\b| en\b| como\b)? ?:? ?`,
  raw`|para optar (?:al?|por) (?=magister|master|doctor|ingenier|licencia|especiali)|(?:degree|title|grade) of ?:? ?`,
);

/** A line that says what kind of work this is. */
export const STATEMENT = pattern(
  raw`^\(?(?:t ?e ?s ?i ?s\b|tesina|monografia(?: de| para| present|$)|disertacion|anteproyecto|memoria(?: de| para| present|$)`,
  raw`|(?:trabajo|proyecto|informe)(?: final| especial| integrador)?(?: de| del)? (?:grado|titul|tesis|fin\b|final|graduacion|investigacion(?:$| para| present)|practica|pasantia|maestria|present|para |previo)`,
  raw`|(?:an? |this )?(?:(?:ph\.? ?d\.?|doctoral|master.?s?|bachelor.?s?|undergraduate|research|degree|final) )?(?:thesis|dissertation|project(?:$| for| submitted| presented))`,
  raw`|(?:presentad[oa]|submitted|presented) (?:ante|como|para|in|as|for)\b|(?:que )?para (?:optar|obtener)|previ[oa] a|como requisito|requisito|in partial)`,
);

export const UNIVERSITY = pattern(
  raw`^(?:(?:pontificia|benemerita|real) )?universi(?:dad|tat|dade|ty)\b|^(?:the )?(?:\S+ ){1,3}university$`,
  raw`|^(?:fundacion|corporacion|institucion) (?:univers|tecnologica|de educacion superior|unificada)|^colegio (?:mayor|de estudios superiores)|^politecnico|^tecnologico de|^unidades tecnologicas|^unidad central`,
  raw`|^(?:escuela|instituto) (?:superior|politecnic|universitari|tecnologico|colombiana|naval|militar)`,
);

/** Part of a university, or the body that grants the degree where the page names none. */
export const INSTITUTE = /^(?:instituto|centro) (?:de|nacional|universitario)\b/;

export const UNIT =
  /^(?:facultad|facultat|departamento|escuela|decanato|division|coordinacion|vicerrector|sede|seccional|campus|extension \w+$|republica (?:bolivariana )?de|ministerio del?|secretaria de educacion publica|sistema de estudios|unidad academica|faculty|department|school of|institute of|college of)\b/;

export const PROGRAMME = pattern(
  raw`^(?:programa(?: academico| curricular)?|carrera(?: profesional)?|escuela (?:academico )?profesional|proyecto curricular)(?: de| en| ?:)? `,
  raw`|^(?=(?:maestria|doctorado|especializacion|licenciatura|pregrado|post?grado|tecnologia|grado|master universitario) (?:en|de)\b|ingenieria\b|contaduria|administracion (?:de empresas|de negocios|publica|y direccion)`,
  raw`|(?:derecho|psicologia|economia|medicina|enfermeria|odontologia|arquitectura|biologia|quimica|fisica|matematicas|filosofia|historia|sociologia|trabajo social|comunicacion social|diseno (?:grafico|industrial))\.?$)`,
);

/** What a person already is. */
export const CREDENTIAL =
  /^(?:ingenier[oa]|ing\.|licenciad[oa]|magister|master|mg\b|m\.? ?sc|maestr[oa]|doctora?|ph\.? ?d|especialista|esp\.|profesora?|professor|profesional|docente|contadora?|economista|abogad[oa]|administradora?|psicolog[oa]|medic[oa]|candidat[oa]|estudiantes? de)\b/;

export const PLACE = pattern(
  raw`^(?:ciudad |santa ?fe de |santiago de |san jose de |san juan de )?(?:bogota|medellin|cali|barranquilla|cartagena|bucaramanga|manizales|pereira|cucuta|ibague|pasto|popayan|tunja|neiva|armenia|monteria|villavicencio|valledupar|sincelejo|santa marta|palmira|lima|quito|guayaquil|cuenca|caracas|madrid|barcelona|buenos aires|la habana|la paz|montevideo|san jose|santiago|universitaria)(?: de indias)?(?:$|\.| ?[,–-]| d\b| dc\b| dt\b)`,
  raw`|^(?:[^,–-]{0,30}[,–-]){0,2}[^,–-]{0,20}\b(?<! (?:en|de|in|of) )(?:colombia|ecuador|peru|chile|mexico|venezuela|argentina|espana|bolivia|cuba|uruguay|paraguay|costa rica|guatemala|panama)\.?$`,
);

export const MONTH =
  /\b(?:enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre|january|february|march|april|may|june|july|august|september|october|november|december|semestre|ano|curso|fecha)\b/;

/** An address, a code, a page number or a rule to sign on. */
export const NOISE =
  /^\S*@|^(?:www\.|https?:|e-?mail|correo)|^(?:c\.? ?c|cod(?:igo)?|id|dni|c\.? ?i|cedula|carne|matricula|rut|orcid)\b.{0,24}(?:\d\.?){4}|^[^a-z]*$|^[ivx]+$|^(?:\S+ )?semestre(?: \S+)?$|^pagina\b|^(?:\S ){6}/;

/** The heading of a page that may look like a title page and is none. */
export const OTHER_PAGE =
  /^(?:nota de aceptacion|(?:pagina|hoja|acta|carta|formato|formulario) de|dedicatoria|dedicacion|agradecimiento|acknowledg|senor(?:es|a)?\b|(?:tabla de )?contenidos?$|indice(?: general)?$|(?:table of )?contents$|lista de|certifica|declaracion|autorizacion)/;

export const LETTER =
  /^(?:estimad[oa]|respetad[oa]|cordialmente|atentamente)|\bla presente\b|\b(?:hago|hace|hacemos) constar|\ben mi calidad\b/;

export const JOURNAL =
  /\bdoi\b|\bissn\b|\bvol(?:umen?)?\b\.? ?\d|\brevista\b|\bjournal\b|\brecibido\b|\breceived\b|\barxiv\b|\bproceedings\b/;
