<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:x="http://www.lyncode.com/xoai" xmlns:exsl="http://exslt.org/common">
  <!-- Values: DSpace's tree as one flat list, each value with what its field and its text mean. -->

  <xsl:variable name="item" select="/x:metadata"/>
  <xsl:variable name="stored" select="$item/x:element[not(@name = $tables/appendix/@name)]//x:field[@name = 'value']"/>

  <!--
    Some releases escape every value twice, and xoai names no release. Those never leave a bare quotation mark,
    bracket or ampersand, so a single one shows that the record is as it should be.
  -->
  <xsl:variable name="markup">&lt;&gt;"'</xsl:variable>
  <xsl:variable name="escaped-once" select="boolean($stored[translate(., $markup, '') != . or contains(., '&amp; ') or (contains(., '&amp;') and not(contains(substring(substring-after(., '&amp;'), 1, 5), ';')))])"/>

  <xsl:variable name="values-tree">
    <xsl:for-each select="$stored/..">
      <xsl:variable name="field">
        <xsl:for-each select="ancestor::x:element"><xsl:if test="position() > 1">.</xsl:if><xsl:value-of select="@name"/></xsl:for-each>
      </xsl:variable>
      <xsl:variable name="name" select="translate($field, $upper, $lower)"/>
      <xsl:variable name="row" select="$tables/field[@name = $name]"/>
      <xsl:variable name="tag" select="translate(normalize-space(@name), '_', '-')"/>
      <xsl:variable name="tag-shape" select="concat(translate($tag, concat($upper, $lower), 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'), '-')"/>
      <xsl:variable name="is-tag" select="(starts-with($tag-shape, 'aa-') or starts-with($tag-shape, 'aaa-')) and not(translate($tag-shape, concat('a-', $digits), '') or contains($tag-shape, '--') or contains(translate($tag-shape, $digits, 'aaaaaaaaaa'), 'aaaaaaaaa'))"/>
      <xsl:apply-templates select="x:field[@name = 'value'][not($row/@private)]" mode="value">
        <xsl:with-param name="field" select="string($field)"/>
        <xsl:with-param name="name" select="$name"/>
        <xsl:with-param name="row" select="$row"/>
        <xsl:with-param name="lang" select="substring($tag, 1, 99 * number($is-tag))"/>
      </xsl:apply-templates>
    </xsl:for-each>
  </xsl:variable>

  <xsl:template match="x:field" mode="value">
    <xsl:param name="field"/>
    <xsl:param name="name"/>
    <xsl:param name="row"/>
    <xsl:param name="lang"/>
    <xsl:variable name="trimmed">
      <xsl:call-template name="trim">
        <xsl:with-param name="text">
          <xsl:call-template name="rewrite">
            <xsl:with-param name="text" select="string(.)"/>
            <xsl:with-param name="pairs" select="$tables[not($escaped-once) and contains(current(), '&amp;')]/entity"/>
          </xsl:call-template>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:variable>
    <!-- A value of the institution's own list is read as the term that it stands for. -->
    <xsl:variable name="option" select="$row/option[@stored = $trimmed]"/>
    <xsl:variable name="text" select="concat($option, substring($trimmed, 1, string-length($trimmed) * number(not($option))))"/>
    <xsl:variable name="is-marker" select="starts-with(translate($text, $upper, $lower), 'info:eu-repo/date/embargoend/')"/>
    <xsl:variable name="after-embargo" select="substring-after($name, 'embargo')"/>
    <xsl:if test="$text and $text != '#PLACEHOLDER_PARENT_METADATA_VALUE#'">
      <v field="{$field}" name="{$name}" group="{generate-id(..)}">
        <xsl:if test="$lang"><xsl:attribute name="xml:lang"><xsl:value-of select="$lang"/></xsl:attribute></xsl:if>
        <xsl:copy-of select="$row/@* | $option/@means | $option/@weight"/>
        <xsl:if test="not($row) and starts-with($field, 'dc.subject.') and substring($name, string-length($name) - 2) != 'uri'">
          <xsl:attribute name="slot">subjects</xsl:attribute>
          <xsl:attribute name="kind"><xsl:value-of select="substring-after($field, 'dc.subject.')"/></xsl:attribute>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="$is-marker">
            <xsl:attribute name="slot">marker</xsl:attribute>
            <xsl:call-template name="date-attributes"><xsl:with-param name="text" select="substring($text, 30)"/></xsl:call-template>
          </xsl:when>
          <xsl:when test="$row/@slot = 'creators' or $row/@slot = 'contributors'">
            <xsl:attribute name="authority"><xsl:value-of select="following-sibling::*[1][@name = 'authority']"/></xsl:attribute>
          </xsl:when>
          <xsl:when test="$row/@slot = 'orcid' or $row/@slot = 'affiliation'">
            <xsl:if test="substring($text, string-length($text)) = ']'">
              <xsl:attribute name="owner"><xsl:value-of select="substring-before($text, ' [')"/></xsl:attribute>
            </xsl:if>
          </xsl:when>
          <xsl:otherwise>
            <!-- A repository's own fields for the embargo are known by their names. -->
            <xsl:choose>
              <xsl:when test="not(contains($name, 'embargo') or contains($name, '.liftdate'))"/>
              <xsl:when test="$tables/startCue[contains($name, .)]"><xsl:attribute name="slot">embargoStart</xsl:attribute></xsl:when>
              <xsl:when test="not($tables/asideCue[contains($after-embargo, .)]) and contains(translate($text, $digits, $zeros), '0000')"><xsl:attribute name="slot">marker</xsl:attribute></xsl:when>
            </xsl:choose>
            <xsl:variable name="short" select="substring($text, 1, 300)"/>
            <xsl:attribute name="word"><xsl:call-template name="word"><xsl:with-param name="text" select="$short"/></xsl:call-template></xsl:attribute>
            <xsl:call-template name="date-attributes"><xsl:with-param name="text" select="$short"/></xsl:call-template>
            <xsl:call-template name="identifier-attributes"><xsl:with-param name="text" select="$text"/></xsl:call-template>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:value-of select="$text"/>
      </v>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="values" select="exsl:node-set($values-tree)/v"/>

  <!-- Where the record has one value of a kind, the best field gives it: dc.date.issued before dc.date. -->
  <xsl:variable name="singles" select="$values[@rank][not(@slot = 'marker')]"/>
  <xsl:key name="rivals" match="v[@rank]" use="concat(@slot, '.', @kind)"/>
  <xsl:variable name="chosen" select="$singles[generate-id() = generate-id(key('rivals', concat(@slot, '.', @kind))[not(@rank > key('rivals', concat(@slot, '.', @kind))/@rank)])]"/>

  <!-- The identifier must resolve. A handle outranks a plain address; failing dc.identifier.uri, a DOI serves. -->
  <xsl:variable name="identifiers" select="$values[@slot = 'identifier' or @slot = 'alternateIdentifiers']"/>
  <xsl:variable name="own-identifier" select="$identifiers[@slot = 'identifier'][@type][1]"/>
  <xsl:variable name="handles" select="$identifiers[@type = 'HANDLE'][@web or starts-with(., 'hdl:')] | $identifiers[@type = 'URL'][contains(translate(., $digits, $zeros), '/handle/0') and not(substring-after(substring-after(substring-after(., '/handle/'), '/'), '/'))]"/>
  <xsl:variable name="better-handle" select="$handles[$own-identifier/@type = 'URL'][not($handles = $own-identifier)][1]"/>
  <xsl:variable name="identifier" select="$better-handle | $own-identifier[not($better-handle)] | $identifiers[not($own-identifier)][@type][@kind = 'DOI' or not($identifiers[@type][@kind = 'DOI'])][1]"/>
  <xsl:variable name="alternates" select="$identifiers[generate-id() != generate-id($identifier)]"/>
  <xsl:variable name="handle-address" select="substring(concat('https://hdl.handle.net/', $handle), 1, 999 * number($handle and not($identifier)))"/>
  <xsl:variable name="handle" select="normalize-space($item/x:element[@name = 'others']/x:field[@name = 'handle'])"/>

  <!--
    The value of a column that belongs with the context value of `rows`. They are matched by rank, which holds only if
    both lists are as long, and each is in one field and one language: xoai loses the order across either.
  -->
  <xsl:template name="beside">
    <xsl:param name="rows"/>
    <xsl:param name="column"/>
    <xsl:param name="at" select="position()"/>
    <xsl:if test="count($rows) = count($column) and not($rows/@group != $rows[1]/@group or $column/@group != $column[1]/@group)">
      <xsl:copy-of select="$column[$at]"/>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="funders" select="$values[@slot = 'funding'][@kind = 'funder']"/>
  <xsl:variable name="grants-tree">
    <xsl:for-each select="$funders">
      <xsl:variable name="at" select="position()"/>
      <grant>
        <xsl:copy-of select="."/>
        <xsl:for-each select="$tables/grantPart">
          <xsl:call-template name="beside">
            <xsl:with-param name="rows" select="$funders"/>
            <xsl:with-param name="column" select="$values[@slot = 'funding'][@kind = current()]"/>
            <xsl:with-param name="at" select="$at"/>
          </xsl:call-template>
        </xsl:for-each>
      </grant>
    </xsl:for-each>
  </xsl:variable>
  <xsl:variable name="grants" select="exsl:node-set($grants-tree)/grant"/>

  <!-- Each language once, however many ways the record spells it. A code is preferred to a name. -->
  <xsl:variable name="languages-tree">
    <xsl:for-each select="$values[@slot = 'languages']">
      <xsl:variable name="first" select="substring-before(concat(translate(., concat($marked, '_'), concat($unmarked, '-')), '-'), '-')"/>
      <xsl:variable name="known" select="$tables/language[contains(@spelt, concat('/', $first, '/'))]/@code"/>
      <xsl:variable name="code" select="concat($known, substring($first, 1, 3 * number(not($known or translate($first, $lower, '')) and string-length($first) = 3)))"/>
      <v code="{$code}" same="{$code}{text()[not($code)]}"><xsl:copy-of select="@xml:lang | text()"/></v>
    </xsl:for-each>
  </xsl:variable>
  <xsl:variable name="spellings" select="exsl:node-set($languages-tree)/v"/>
  <xsl:variable name="languages" select="$spellings[(. = @code and not(. = following-sibling::v)) or not(@code = $spellings or @same = preceding-sibling::v/@same)]"/>

  <!-- The guideline puts a related identifier's type before it, as in DOI:10.1234/5. -->
  <xsl:variable name="related-tree">
    <xsl:for-each select="$values[@slot = 'relatedIdentifiers']">
      <xsl:variable name="prefix" select="substring-before(., ':')"/>
      <xsl:variable name="declared" select="$tables/identifierType[@prefix][@name = translate($prefix, $upper, $lower)]"/>
      <xsl:variable name="rest"><xsl:call-template name="trim"><xsl:with-param name="text" select="substring-after(., ':')"/></xsl:call-template></xsl:variable>
      <xsl:variable name="is-prefixed" select="string($rest) and ($declared[@name != 'urn' and @name != 'ark'] or $prefix = @kind)"/>
      <v>
        <xsl:copy-of select="@*"/>
        <xsl:attribute name="type"><xsl:value-of select="($declared | $tables/identifierType[not($declared)][@name = translate(current()/@type, $upper, $lower)])/@related"/></xsl:attribute>
        <xsl:choose>
          <xsl:when test="$is-prefixed"><xsl:value-of select="$rest"/></xsl:when>
          <xsl:otherwise><xsl:value-of select="."/></xsl:otherwise>
        </xsl:choose>
      </v>
    </xsl:for-each>
  </xsl:variable>
  <xsl:variable name="related" select="exsl:node-set($related-tree)/v"/>
</xsl:stylesheet>
