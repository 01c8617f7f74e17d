<?xml version="1.0" encoding="UTF-8"?>
<!-- An item as OpenAIRE 4 and RedCol harvest it, the same as Radica's preview. -->
<xsl:stylesheet version="1.0" exclude-result-prefixes="x exsl date"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:x="http://www.lyncode.com/xoai"
    xmlns:exsl="http://exslt.org/common"
    xmlns:date="http://exslt.org/dates-and-times"
    xmlns:oaire="http://namespace.openaire.eu/schema/oaire/"
    xmlns:datacite="http://datacite.org/schema/kernel-4"
    xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes" indent="yes"/>

  <xsl:template match="/">
    <oaire:resource xsi:schemaLocation="http://namespace.openaire.eu/schema/oaire/ https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd">
      <xsl:for-each select="$type/published">
        <oaire:resourceType><xsl:copy-of select="@*"/><xsl:value-of select="."/></oaire:resourceType>
      </xsl:for-each>
      <xsl:call-template name="list"><xsl:with-param name="name" select="'titles'"/></xsl:call-template>
      <xsl:call-template name="list"><xsl:with-param name="name" select="'creators'"/></xsl:call-template>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'contributors'"/>
        <xsl:with-param name="content"><xsl:apply-templates select="$contributors"/></xsl:with-param>
      </xsl:call-template>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'dates'"/>
        <xsl:with-param name="content"><xsl:call-template name="dates"/></xsl:with-param>
      </xsl:call-template>
      <xsl:for-each select="$right">
        <datacite:rights rightsURI="{@uri}"><xsl:value-of select="@label"/></datacite:rights>
      </xsl:for-each>
      <xsl:call-template name="licenses"/>
      <xsl:for-each select="$published-files">
        <oaire:file>
          <xsl:apply-templates select="$rights[@name = current()/@right]/@uri" mode="as"><xsl:with-param name="name" select="'accessRightsURI'"/></xsl:apply-templates>
          <xsl:apply-templates select="@format" mode="as"><xsl:with-param name="name" select="'mimeType'"/></xsl:apply-templates>
          <xsl:value-of select="@url"/>
        </oaire:file>
      </xsl:for-each>
      <xsl:for-each select="$languages/@code[string(.)]"><dc:language><xsl:value-of select="."/></dc:language></xsl:for-each>
      <xsl:apply-templates select="$values[@slot = 'publishers']"/>
      <xsl:apply-templates select="$values[@slot = 'descriptions'] | $chosen[@slot = 'access']"/>
      <xsl:call-template name="list"><xsl:with-param name="name" select="'subjects'"/></xsl:call-template>
      <xsl:for-each select="$identifier">
        <datacite:identifier identifierType="{@type}"><xsl:value-of select="@address"/></datacite:identifier>
      </xsl:for-each>
      <xsl:if test="$handle-address">
        <datacite:identifier identifierType="HANDLE"><xsl:value-of select="$handle-address"/></datacite:identifier>
      </xsl:if>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'alternateIdentifiers'"/>
        <xsl:with-param name="content"><xsl:apply-templates select="$alternates"/></xsl:with-param>
      </xsl:call-template>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'relatedIdentifiers'"/>
        <xsl:with-param name="content"><xsl:apply-templates select="$related[@term][string(@type)]"/></xsl:with-param>
      </xsl:call-template>
      <xsl:if test="$grants">
        <oaire:fundingReferences><xsl:apply-templates select="$grants"/></oaire:fundingReferences>
      </xsl:if>
      <xsl:for-each select="$version">
        <oaire:version uri="{@uri}"><xsl:value-of select="@code"/></oaire:version>
      </xsl:for-each>
      <xsl:apply-templates select="$chosen[@slot = 'versionName'][not($version)] | $chosen[@slot = 'citation']" mode="plain"/>
      <xsl:apply-templates select="$values[@slot = 'formats']"/>
      <xsl:call-template name="list"><xsl:with-param name="name" select="'sizes'"/></xsl:call-template>
      <xsl:apply-templates select="$values[@slot = 'sources' or @slot = 'coverage']"/>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'geoLocations'"/>
        <xsl:with-param name="content"><xsl:call-template name="locations"/></xsl:with-param>
      </xsl:call-template>
      <xsl:apply-templates select="$values[@slot = 'audiences']"/>
    </oaire:resource>
  </xsl:template>

  <!-- A DataCite wrapper, which may not be empty. -->
  <xsl:template name="list">
    <xsl:param name="name"/>
    <xsl:param name="content"><xsl:apply-templates select="$values[@slot = $name]"/></xsl:param>
    <xsl:if test="string($content)">
      <xsl:element name="datacite:{$name}"><xsl:copy-of select="$content"/></xsl:element>
    </xsl:if>
  </xsl:template>

  <!-- An attribute, unless it would be blank. -->
  <xsl:template match="@* | v" mode="as">
    <xsl:param name="name"/>
    <xsl:if test="string(.)"><xsl:attribute name="{$name}"><xsl:value-of select="."/></xsl:attribute></xsl:if>
  </xsl:template>

  <!-- An attribute that the schema types as a URI, which takes no bracket, stray percent sign or second hash. -->
  <xsl:template match="v" mode="uri">
    <xsl:param name="name"/>
    <xsl:variable name="unescaped">
      <xsl:call-template name="replace">
        <xsl:with-param name="text" select="translate(., concat($digits, 'abcdefABCDEF'), concat($zeros, $zeros, $zeros))"/>
        <xsl:with-param name="from" select="'%00'"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="host" select="substring-before(concat(translate(substring-after(., '://'), '?#', '//'), '/'), '/')"/>
    <xsl:if test="@type and not(translate(., '[]', '') != . or contains($unescaped, '%') or contains(substring-after(., '#'), '#') or contains($host, '@') or (contains($host, ':') and not(65536 > substring-after($host, ':'))))">
      <xsl:attribute name="{$name}"><xsl:value-of select="."/></xsl:attribute>
    </xsl:if>
  </xsl:template>

  <!-- The tables name the element of a value that needs nothing more. -->
  <xsl:template match="v">
    <xsl:element name="{@element}"><xsl:copy-of select="@xml:lang"/><xsl:value-of select="."/></xsl:element>
  </xsl:template>

  <xsl:template match="v" mode="plain" name="plain">
    <xsl:element name="{@element}"><xsl:value-of select="."/></xsl:element>
  </xsl:template>

  <xsl:template match="v[@slot = 'sizes']"><xsl:call-template name="plain"/></xsl:template>

  <xsl:template match="v[@slot = 'titles']">
    <datacite:title>
      <xsl:copy-of select="@xml:lang"/>
      <xsl:apply-templates select="@term" mode="as"><xsl:with-param name="name" select="'titleType'"/></xsl:apply-templates>
      <xsl:value-of select="."/>
    </datacite:title>
  </xsl:template>

  <xsl:template match="v[@slot = 'creators']">
    <!-- DSpace's author field takes bodies too. In "Museo, Ana" the word is a surname. -->
    <xsl:variable name="words" select="concat(' ', translate(., concat($marked, '.,()'), concat($unmarked, '    ')), ' ')"/>
    <xsl:variable name="is-inverted" select="contains(., ', ') and 3 >= string-length() - string-length(translate(., ' ', ''))"/>
    <xsl:variable name="is-body" select="@kind = 'Personal' and string-length() > 12 and not($is-inverted) and $tables/bodyCue[contains($words, concat(' ', .))]"/>
    <datacite:creator>
      <datacite:creatorName>
        <xsl:apply-templates select="@term[not($is-body)]" mode="as"><xsl:with-param name="name" select="'nameType'"/></xsl:apply-templates>
        <xsl:value-of select="."/>
      </datacite:creatorName>
      <xsl:call-template name="details"/>
    </datacite:creator>
  </xsl:template>

  <xsl:template match="v[@slot = 'contributors']">
    <datacite:contributor contributorType="{@term}">
      <datacite:contributorName><xsl:value-of select="."/></datacite:contributorName>
      <xsl:call-template name="details"/>
    </datacite:contributor>
  </xsl:template>

  <!-- An ORCID iD or an affiliation repeats its person's name, as in "Name [detail]". Of namesakes, nobody gets it. -->
  <xsl:key name="people" match="v[@slot = 'creators' or @slot = 'contributors']" use="."/>
  <xsl:key name="details" match="v[@owner]" use="@owner"/>
  <xsl:variable name="persons" select="$values[@slot = 'contributors' or (@slot = 'creators' and not(@kind != 'Personal'))]"/>
  <xsl:variable name="lone-orcid" select="$values[@slot = 'orcid'][count($values[@slot = 'orcid']) = 1 and count($persons) = 1][not(@owner)]"/>
  <!-- Argentina writes "Fil: Name. Institution", and DSpace-CRIS gives the nth creator's. -->
  <xsl:variable name="filiations" select="$values[@slot = 'affiliation'][starts-with(., 'Fil: ')]"/>
  <xsl:variable name="by-rank" select="$values[@name = 'oairecerif.author.affiliation'][not(@owner)]"/>

  <xsl:template name="details">
    <xsl:variable name="own" select="key('details', .)[count(key('people', current())) = 1]"/>
    <xsl:variable name="skip" select="string-length() + 3"/>
    <xsl:variable name="orcids" select="$own[@slot = 'orcid'] | $lone-orcid[generate-id($persons) = generate-id(current())]"/>
    <xsl:for-each select="$orcids | @authority[not($orcids)]">
      <xsl:variable name="last" select="substring(translate(., 'x]/', 'X'), string-length(translate(., ']/', '')) - 18)"/>
      <xsl:variable name="shape" select="translate($last, concat($digits, 'X'), concat($zeros, '0'))"/>
      <xsl:if test="$shape = '0000-0000-0000-0000' and starts-with($last, '000')">
        <datacite:nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org"><xsl:value-of select="$last"/></datacite:nameIdentifier>
      </xsl:if>
    </xsl:for-each>
    <xsl:for-each select="$own[@slot = 'affiliation'][string-length() > $skip]">
      <datacite:affiliation><xsl:value-of select="substring(., $skip, string-length() - $skip)"/></datacite:affiliation>
    </xsl:for-each>
    <xsl:variable name="lead" select="concat('Fil: ', ., substring('. ', 1 + number(substring(., string-length()) = '.')))"/>
    <xsl:for-each select="$filiations[starts-with(., $lead)][count(key('people', current())) = 1]">
      <datacite:affiliation><xsl:call-template name="trim"><xsl:with-param name="text" select="substring-after(., $lead)"/></xsl:call-template></datacite:affiliation>
    </xsl:for-each>
    <xsl:if test="$by-rank and @slot = 'creators'">
      <xsl:variable name="found">
        <xsl:call-template name="beside">
          <xsl:with-param name="rows" select="$values[@slot = 'creators']"/>
          <xsl:with-param name="column" select="$by-rank"/>
        </xsl:call-template>
      </xsl:variable>
      <xsl:if test="string($found)"><datacite:affiliation><xsl:value-of select="$found"/></datacite:affiliation></xsl:if>
    </xsl:if>
  </xsl:template>

  <xsl:template name="dates">
    <xsl:for-each select="$chosen[@slot = 'issued']/@day">
      <datacite:date dateType="Issued"><xsl:value-of select="."/></datacite:date>
    </xsl:for-each>
    <xsl:if test="string($embargo-start)">
      <datacite:date dateType="Accepted"><xsl:value-of select="$embargo-start"/></datacite:date>
    </xsl:if>
    <xsl:if test="string($last-day)">
      <datacite:date dateType="Available"><xsl:value-of select="$last-day"/></datacite:date>
    </xsl:if>
    <xsl:for-each select="$other-dates[@term]">
      <xsl:variable name="from"><xsl:call-template name="day"><xsl:with-param name="text" select="substring-before(., '/')"/></xsl:call-template></xsl:variable>
      <xsl:variable name="to"><xsl:call-template name="day"><xsl:with-param name="text" select="substring-after(., '/')"/></xsl:call-template></xsl:variable>
      <xsl:if test="@day or (string($from) and string($to))">
        <datacite:date dateType="{@term}"><xsl:value-of select="@day[not(string($to))] | text()[string($to)]"/></datacite:date>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="licenses">
    <xsl:if test="$license-name or $license-url">
      <oaire:licenseCondition>
        <xsl:apply-templates select="$values[@slot = 'licenseStart'][last()][string-length() = 10]/@day" mode="as"><xsl:with-param name="name" select="'startDate'"/></xsl:apply-templates>
        <xsl:if test="$license-url"><xsl:attribute name="uri"><xsl:value-of select="$license-url"/></xsl:attribute></xsl:if>
        <xsl:value-of select="$license-name"/>
        <xsl:if test="not($license-name)"><xsl:value-of select="$license-url"/></xsl:if>
      </oaire:licenseCondition>
    </xsl:if>
    <!-- Beside a licence that has only a name, a further one would pass for the record's own. -->
    <xsl:for-each select="$other-statements[$license-url or not($license-name)][. = $license-like]">
      <oaire:licenseCondition>
        <xsl:apply-templates select="self::v[@web]" mode="as"><xsl:with-param name="name" select="'uri'"/></xsl:apply-templates>
        <xsl:value-of select="."/>
      </oaire:licenseCondition>
    </xsl:for-each>
  </xsl:template>

  <xsl:key name="in-field" match="v" use="@name"/>

  <xsl:template match="v[@slot = 'subjects']">
    <xsl:variable name="uri">
      <xsl:if test="@addressed">
        <xsl:call-template name="beside">
          <xsl:with-param name="rows" select="key('in-field', @name)"/>
          <xsl:with-param name="column" select="key('in-field', concat(@name, 'uri'))"/>
          <xsl:with-param name="at" select="count(preceding-sibling::v[@name = current()/@name]) + 1"/>
        </xsl:call-template>
      </xsl:if>
    </xsl:variable>
    <datacite:subject>
      <xsl:copy-of select="@xml:lang | @schemeURI"/>
      <xsl:apply-templates select="@kind" mode="as"><xsl:with-param name="name" select="'subjectScheme'"/></xsl:apply-templates>
      <xsl:apply-templates select="exsl:node-set($uri)/v" mode="uri"><xsl:with-param name="name" select="'valueURI'"/></xsl:apply-templates>
      <xsl:value-of select="."/>
    </datacite:subject>
  </xsl:template>

  <xsl:template match="v[@slot = 'identifier' or @slot = 'alternateIdentifiers']">
    <xsl:variable name="kind" select="translate(concat(@kind, @type[not(../@kind)]), $upper, $lower)"/>
    <datacite:alternateIdentifier alternateIdentifierType="OTHER">
      <xsl:apply-templates select="$tables/identifierType[@name = $kind]/@alternate" mode="as"><xsl:with-param name="name" select="'alternateIdentifierType'"/></xsl:apply-templates>
      <xsl:value-of select="."/>
    </datacite:alternateIdentifier>
  </xsl:template>

  <xsl:template match="v[@slot = 'relatedIdentifiers']">
    <datacite:relatedIdentifier relatedIdentifierType="{@type}" relationType="{@term}"><xsl:value-of select="."/></datacite:relatedIdentifier>
  </xsl:template>

  <xsl:template match="grant">
    <oaire:fundingReference>
      <oaire:funderName><xsl:value-of select="v[@kind = 'funder']"/></oaire:funderName>
      <xsl:for-each select="v[@kind = 'funderIdentifier']">
        <oaire:funderIdentifier>
          <xsl:attribute name="funderIdentifierType">
            <xsl:choose>
              <xsl:when test="@term"><xsl:value-of select="@term"/></xsl:when>
              <xsl:when test="starts-with(@word, 'rororg0')">ROR</xsl:when>
              <xsl:when test="starts-with(@address, 'https://doi.org/10.13039/')">Crossref Funder ID</xsl:when>
              <xsl:otherwise>Other</xsl:otherwise>
            </xsl:choose>
          </xsl:attribute>
          <xsl:value-of select="."/>
        </oaire:funderIdentifier>
      </xsl:for-each>
      <xsl:for-each select="v[@kind = 'stream']"><oaire:fundingStream><xsl:value-of select="."/></oaire:fundingStream></xsl:for-each>
      <xsl:variable name="award">
        <oaire:awardNumber>
          <xsl:apply-templates select="v[@kind = 'awardUri']" mode="uri"><xsl:with-param name="name" select="'awardURI'"/></xsl:apply-templates>
          <xsl:value-of select="v[@kind = 'awardNumber']"/>
        </oaire:awardNumber>
      </xsl:variable>
      <xsl:copy-of select="exsl:node-set($award)/*[@awardURI or string(.)]"/>
      <xsl:for-each select="v[@kind = 'awardTitle']"><oaire:awardTitle><xsl:value-of select="."/></oaire:awardTitle></xsl:for-each>
    </oaire:fundingReference>
  </xsl:template>

  <!-- A location's parts are matched by rank with the longest of their lists. Coordinates count only all together. -->
  <xsl:template name="locations">
    <xsl:variable name="parts" select="$values[@slot = 'geoLocations']"/>
    <xsl:variable name="longest">
      <xsl:for-each select="$parts">
        <xsl:sort select="count($parts[@kind = current()/@kind])" data-type="number" order="descending"/>
        <xsl:if test="position() = 1"><xsl:value-of select="@kind"/></xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="rows" select="$parts[@kind = $longest]"/>
    <xsl:for-each select="$rows">
      <xsl:variable name="at" select="position()"/>
      <xsl:variable name="own-tree">
        <xsl:copy-of select="."/>
        <xsl:for-each select="$tables/locationPart[. != $longest]">
          <xsl:call-template name="beside">
            <xsl:with-param name="rows" select="$rows"/>
            <xsl:with-param name="column" select="$parts[@kind = current()]"/>
            <xsl:with-param name="at" select="$at"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:variable>
      <xsl:variable name="own" select="exsl:node-set($own-tree)/v"/>
      <xsl:variable name="sound" select="$own[@limit >= number(.) and number(.) >= -@limit]"/>
      <xsl:call-template name="list">
        <xsl:with-param name="name" select="'geoLocation'"/>
        <xsl:with-param name="content">
          <xsl:apply-templates select="$own[@kind = 'place']" mode="plain"/>
          <xsl:if test="count($sound[@shape = 'point']) = 2">
            <datacite:geoLocationPoint><xsl:apply-templates select="$sound[@shape = 'point']" mode="plain"/></datacite:geoLocationPoint>
          </xsl:if>
          <xsl:if test="count($sound[@shape = 'box']) = 4">
            <datacite:geoLocationBox><xsl:apply-templates select="$sound[@shape = 'box']" mode="plain"/></datacite:geoLocationBox>
          </xsl:if>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:include href="rights.xsl"/>
  <xsl:include href="types.xsl"/>
  <xsl:include href="values.xsl"/>
  <xsl:include href="text.xsl"/>
  <xsl:include href="tables.xsl"/>
</xsl:stylesheet>
