<?xml version="1.0" encoding="UTF-8"?>
<!-- An item in simple Dublin Core, by RedCol's crosswalk, the same as Radica's preview. -->
<xsl:stylesheet version="1.0" exclude-result-prefixes="x exsl date"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:x="http://www.lyncode.com/xoai"
    xmlns:exsl="http://exslt.org/common"
    xmlns:date="http://exslt.org/dates-and-times"
    xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
    xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes" indent="yes"/>

  <!-- Of the values with no place in Radica's record, only those that cannot hold e-mail addresses or the like. -->
  <xsl:variable name="unplaced" select="$values[not(@slot) or @slot = 'embargoStart'][not(@slot and $takes-embargo)] | $singles[count(. | $chosen) > count($chosen)] | $values[@slot = 'dates'][count(. | $dates) > count($dates)]"/>
  <xsl:variable name="others" select="$unplaced[starts-with(@field, 'dc.')][not(contains(substring(@field, 4), '.')) or contains(' relation date source coverage ', concat(' ', substring-before(substring(@field, 4), '.'), ' ')) or contains(' dc.identifier.citation dc.publisher.program dc.publisher.department dc.publisher.faculty dc.publisher.branch ', concat(' ', @field, ' '))]"/>

  <xsl:variable name="thesis" select="$chosen[@slot = 'thesis']"/>
  <xsl:variable name="local-types" select="$type-claims[@kind = 'localTypes'][@means or not(@word = $type/@word or . = $version-claims[@word = $version/spelt or . = $version/@code] or . = $product-claim[$product] or . = $controlled[translate(@word, 's', '') = $types[@code = $type/@code or @legacy = $type/@legacy]/spelt])]"/>

  <xsl:variable name="grant-names">
    <xsl:for-each select="$grants">
      <xsl:variable name="parts" select="v"/>
      <xsl:variable name="name">
        <xsl:text>info:eu-repo/grantAgreement</xsl:text>
        <xsl:for-each select="$tables/agreementPart">
          <xsl:text>/</xsl:text>
          <xsl:call-template name="replace">
            <xsl:with-param name="text" select="string($parts[@kind = current()])"/>
            <xsl:with-param name="from" select="'/'"/>
            <xsl:with-param name="to" select="'%2F'"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:variable>
      <!-- A longer form in dc.relation stands for it. -->
      <xsl:if test="not($others[starts-with(., concat($name, '/'))])"><v><xsl:value-of select="$name"/></v></xsl:if>
    </xsl:for-each>
  </xsl:variable>

  <xsl:template match="/">
    <oai_dc:dc xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
      <xsl:variable name="all">
        <title>
          <xsl:copy-of select="$values[@slot = 'titles'][not(@kind)]"/>
          <xsl:copy-of select="$values[@slot = 'titles'][@kind]"/>
        </title>
        <creator><xsl:copy-of select="$values[@slot = 'creators']"/></creator>
        <subject><xsl:copy-of select="$values[@slot = 'subjects']"/></subject>
        <description>
          <xsl:copy-of select="$values[@slot = 'descriptions'] | $chosen[@slot = 'access']"/>
          <xsl:copy-of select="$values[@slot = 'audiences'] | $thesis[@kind = 'name' or @kind = 'level']"/>
        </description>
        <publisher>
          <xsl:copy-of select="$values[@slot = 'publishers']"/>
          <xsl:copy-of select="$thesis[@kind = 'grantor' or @kind = 'discipline']"/>
        </publisher>
        <contributor><xsl:copy-of select="$contributors"/></contributor>
        <date>
          <xsl:for-each select="$chosen[@slot = 'issued']"><v><xsl:value-of select="@day | text()[not(../@day)]"/></v></xsl:for-each>
          <xsl:copy-of select="$other-dates"/>
          <v><xsl:value-of select="$released"/></v>
          <xsl:if test="$embargo-end"><v>info:eu-repo/date/embargoEnd/<xsl:value-of select="$embargo-end"/></v></xsl:if>
        </date>
        <type>
          <xsl:copy-of select="$local-types | $chosen[@slot = 'contentType']"/>
          <v><xsl:value-of select="$type/@uri"/></v>
          <v><xsl:value-of select="$type/@legacyUri"/></v>
          <v><xsl:value-of select="$product/@uri | $product-claim[not($product)]"/></v>
          <v><xsl:value-of select="$version/@uri"/></v>
          <v><xsl:value-of select="$version/@legacyUri"/></v>
        </type>
        <format><xsl:copy-of select="$values[@slot = 'formats' or @slot = 'sizes']"/></format>
        <identifier>
          <v><xsl:value-of select="concat($identifier[@web], $identifier[not(@web)]/@address, $handle-address)"/></v>
          <xsl:copy-of select="$alternates"/>
          <xsl:for-each select="$related[@repository]"><v><xsl:value-of select="concat(@kind, ':', .)"/></v></xsl:for-each>
        </identifier>
        <source><xsl:copy-of select="$values[@slot = 'sources']"/></source>
        <language><xsl:copy-of select="$languages"/></language>
        <relation>
          <xsl:copy-of select="$related[not(@repository)]"/>
          <xsl:copy-of select="$grant-names"/>
          <xsl:for-each select="$published-files"><v><xsl:value-of select="@url"/></v></xsl:for-each>
          <xsl:copy-of select="$chosen[@slot = 'citation']"/>
        </relation>
        <coverage><xsl:copy-of select="$values[@slot = 'coverage' or (@slot = 'geoLocations' and @kind = 'place')]"/></coverage>
        <rights>
          <v><xsl:value-of select="$right/@uri"/></v>
          <v><xsl:value-of select="$right/@legacyUri"/></v>
          <v><xsl:value-of select="$license-name"/></v>
          <v><xsl:value-of select="$license-url"/></v>
          <xsl:copy-of select="$other-statements"/>
        </rights>
      </xsl:variable>
      <xsl:for-each select="exsl:node-set($all)/*">
        <xsl:variable name="name" select="name()"/>
        <xsl:apply-templates select="v[string(.)]"><xsl:with-param name="name" select="$name"/></xsl:apply-templates>
        <xsl:apply-templates select="$others[starts-with(concat(@field, '.'), concat('dc.', $name, '.'))]"><xsl:with-param name="name" select="$name"/></xsl:apply-templates>
      </xsl:for-each>
    </oai_dc:dc>
  </xsl:template>

  <xsl:template match="v">
    <xsl:param name="name"/>
    <xsl:element name="dc:{$name}"><xsl:copy-of select="@xml:lang"/><xsl:value-of select="."/></xsl:element>
  </xsl:template>

  <xsl:include href="rights.xsl"/>
  <xsl:include href="types.xsl"/>
  <xsl:include href="values.xsl"/>
  <xsl:include href="text.xsl"/>
  <xsl:include href="tables.xsl"/>
</xsl:stylesheet>
