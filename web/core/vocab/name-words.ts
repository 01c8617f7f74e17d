// Common names in Spanish-speaking countries, in lower case without accents. They only tip the scales: most names
// have a word that is in neither list, and a word that is common as both (Martín, Alonso, Santiago) is in both.

const words = (list: string) => new Set(list.trim().split(/\s+/));

export const givenNames = words(`
  abel abraham adolfo adrian adriana agustin agustina aida alan alba albeiro alberto aldo alejandra alejandro alex
  alexander alexandra alexis alfonso alfredo alicia alma alonso alvaro amalia amanda amparo ana anderson andrea andres
  andrew angel angela angelica angie anibal anna antonia antonio araceli ariel armando arturo astrid augusto aura aurora
  barbara bastian beatriz belen benjamin bernardo bertha bibiana blanca boris brandon brayan brenda brian bruno bryan
  camila camilo carla carlos carmen carolina catalina catherine cecilia cesar charles christian cindy cinthia clara
  claudia claudio constanza consuelo cristhian cristian cristina cristobal cynthia daniel daniela danilo danna dario
  david dayana deisy denis diana diego dolores dora duvan eder edgar edgardo edison edith edmundo edna eduardo edward
  edwin efrain elena eliana elias elisa elizabeth elkin eloisa elsa elvira emilia emiliano emilio emma emmanuel enrique
  eric erick erik erika ernesto esperanza esteban estefania estela esther eugenia eugenio eva evelyn ezequiel fabian
  fabiana fabio fabiola facundo fanny fatima federico felipe felix fernanda fermin fernando ferney fidel flor florencia
  francisca francisco frank franklin freddy fredy gabriel gabriela george geraldine gerardo german gilberto gina
  giovanni giovanny gisela gladys gloria gonzalo graciela gregorio guadalupe guillermo gustavo harold hector heidy
  helena henry hernan hernando hilda horacio hugo humberto ignacio ines ingrid irene iris irma isaac isaias isabel isabella
  ismael israel ivan ivonne jacqueline jaime jair jairo james javier javiera jean jeanneth jefferson jeison jennifer
  jenny jessica jesus jhoan jhon jhonatan jimena jimmy joan joaquin joel johan johana johanna john jonathan jordi jorge
  jose josefina joseph josue juan juana judith julia julian juliana julieta julieth julio karen karina karla karol
  katherine katia kelly kevin laura lautaro leidy leon leonardo leonel leonor leticia lidia ligia lilia liliana lina
  linda lisa liseth lizeth lorena lorenzo lourdes lucas lucia luciana luciano lucy luis luisa luz magda magdalena manuel
  manuela marcela marcelo marco marcos margarita maria mariana mariano maribel maricela mariela marina mario marisol
  maritza mark marlene marlon marta martha martin mary mateo matias mauricio mauro maximiliano mayra melissa mercedes
  michael michelle miguel milagros milena milton mireya miriam moises monica myriam nancy natalia nataly nathalia nelly nelson
  nestor nicolas nicole nidia noelia nohora nora norma nubia nuria octavio olga omar orlando oscar osvaldo oswaldo pablo
  pamela paola patricia patricio paul paula paulina paulo pedro peter piedad pilar rafael ramiro ramon raquel raul
  rebeca reinaldo renato rene rey ricardo richard rita robert roberto robinson rocio rodolfo rodrigo rogelio roger
  rolando ronald rosa rosario roxana ruben ruth salome salvador santos samuel sandra santiago sara sarah saul sebastian sergio
  shirley silvana silvia simon sofia soledad sonia stefania stella stephanie steven stiven susana tania tatiana teresa
  thomas tomas ulises valentina valeria vanesa vanessa veronica vicente victor victoria vilma virginia viviana vladimir
  walter wendy wilfredo william wilmer wilson xavier ximena xiomara yadira yamile yaneth yeison yenny yesenia yesid yolanda
  yuli yuly zulma
  adela alcira alexa amelia anabel arnaldo aurelio benito betty briyith carina carol celia dalia damian danny darwin
  dayan dayanna deiby delia derly elvia estefany evelin fredi genaro gerson gilma gisella giselle graciano
  gregoria harvey helen heriberto hermes herman jackeline janeth jasmin jazmin jeimy jeisson jenifer jesica jhonny johann
  juliet karin kimberly leandro leydi lida lilian lizbeth loraine lorenza lucero luisana maira marcia marleny maryi
  melisa michel myrian nathaly nayibe neil norberto ofelia otto paloma rigoberto roberta romina rosalba rubiela sabrina
  samantha sandy sharon sindy stefany tamara wilder wilmar yeimy yessica yohana yuliana yuliet yurany zully`);

export const familyNames = words(`
  acevedo acosta acuna agudelo aguilar aguirre alarcon alonso alvarado amaya andrade angel aponte arango araya arenas
  arevalo arias ariza arrieta arroyo avila ayala barrera barrios becerra bedoya bejarano beltran benavides bermudez
  bernal betancur blanco bonilla botero bravo buitrago bustamante caballero cabrera caceres caicedo calderon calvo
  camacho camargo campo campos cano cardenas cardona carrasco carrillo carvajal castaneda castano castellanos castillo
  castro ceballos cervantes chacon chaparro contreras cordoba correa cortes cruz cuellar cuesta daza delgado diaz duarte
  duque duran echeverri escobar espinosa espinoza estrada fajardo figueroa flores fonseca forero franco fuentes galeano
  gallego galvis gamboa garcia garrido garzon gaviria gil giraldo guerra guerrero guevara guzman henao herrera hidalgo
  hincapie hoyos huaman hurtado ibarra jaramillo lara leal leon londono lozano luna machado maldonado mamani marin
  martin medina mejia mendoza mercado mesa meza miranda molina monsalve montes montoya mora morales moreno mosquera moya
  munoz murillo naranjo navarro nieto nino novoa ocampo ochoa olivares orozco ortega ortiz osorio ospina pacheco padilla
  palacio palacios pardo paredes parra patino pena pereira pineda pino pinto pinzon polo ponce porras prada prieto
  pulido quintana quintero quiroga quispe ramos rangel rendon restrepo rey reyes rincon rios rivas rivera roa robles
  rojas roman romero rosales rosero rubio rueda ruiz saavedra salas salazar salcedo salgado salinas sandoval santana
  santiago santos sarmiento sepulveda serna serrano sierra silva solano solis sosa soto tamayo tapia toro torres tovar
  trujillo uribe valdes valencia valenzuela vallejo vanegas varela vargas vega velasco vera vergara vidal villa
  villalba villamizar villarreal villegas zambrano zamora zapata zuluaga zuniga`);
